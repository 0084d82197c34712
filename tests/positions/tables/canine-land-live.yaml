# 8-509-1178.
Canine Search Specialist - Land Live:
  training: [IS-100, IS-200, IS-700, IS-800, Bloodborne pathogens, First aid, CPR, AED, Canine first aid,
             Canine Land Live training program, ASTM F1847 training, ASTM F1848 training, ASTM F1879 training,
             ASTM F2209 training]
  other: [Canine Search Specialist - Land Live task book, Moderate fitness, ARDA Area Search certification]
  currency: {Canine veterinary exam: 12, Canine Land Live refresher: 12,
             Canine Search Specialist - Land Live service: 60}

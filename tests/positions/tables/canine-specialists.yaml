# 8-509-1177, 8-509-1179, 8-509-1176 and 8-509-1175.
Canine Search Specialist - Land Human Remains:
  training: [IS-100, IS-200, IS-700, IS-800, Bloodborne pathogens, First aid, CPR, AED, Canine first aid,
             Canine Land Human Remains training program, ASTM F1847 training, ASTM F1848 training,
             ASTM F1879 training, ASTM F2209 training]
  other: [Canine Search Specialist - Land Human Remains task book, Moderate fitness,
          ARDA Human Remains Detection certification]
  currency: {Canine veterinary exam: 12, Canine Land Human Remains refresher: 12,
             Canine Search Specialist - Land Human Remains service: 60}
Canine Search Specialist - Water Human Remains Type 2:
  training: [IS-100, IS-200, IS-700, IS-800, Bloodborne pathogens, First aid, CPR, AED, Canine first aid,
             Canine Water Human Remains training program, ASTM F1847 training, ASTM F1848 training,
             ASTM F1879 training, ASTM F2209 training, Stillwater self-rescue training]
  other: [Canine Search Specialist - Water Human Remains task book, Arduous fitness, Swim test,
          NASAR Canine HRD (Water) stillwater certification]
  currency: {Canine veterinary exam: 12, Canine Water Human Remains refresher: 12,
             Canine Search Specialist - Water Human Remains service: 60}
Canine Search Specialist - Water Human Remains Type 1:
  like: Canine Search Specialist - Water Human Remains Type 2
  training: [Swiftwater hazard assessment training, Swiftwater self-rescue training]
  other: [NASAR Canine HRD (Water) swiftwater certification]
  gives: [Canine Search Specialist - Water Human Remains Type 2]
Canine Search Specialist - Disaster/Structural Collapse Live Type 2:
  training: [IS-100, IS-200, IS-700, IS-800, Bloodborne pathogens, First aid, CPR, AED, Canine first aid,
             Canine Disaster Live training program, ASTM F1847 training, ASTM F1848 training,
             ASTM F1879 training, ASTM F2209 training]
  other: [Canine Search Specialist - Disaster/Structural Collapse Live task book, Moderate fitness]
  currency: {Canine veterinary exam: 12, Canine Disaster Live refresher: 12,
             Canine Search Specialist - Disaster/Structural Collapse Live service: 60}
Canine Search Specialist - Disaster/Structural Collapse Live Type 1:
  like: Canine Search Specialist - Disaster/Structural Collapse Live Type 2
  other: [ARDA Area Search certification, Canine Disaster Live medium and heavy construction training]
  gives: [Canine Search Specialist - Disaster/Structural Collapse Live Type 2]
Canine Search Specialist - Disaster/Structural Collapse Human Remains Type 2:
  training: [IS-100, IS-200, IS-700, IS-800, Bloodborne pathogens, First aid, CPR, AED, Canine first aid,
             Canine Disaster Human Remains training program, ASTM F1847 training, ASTM F1848 training,
             ASTM F1879 training, ASTM F2209 training]
  other: [Canine Search Specialist - Disaster/Structural Collapse Human Remains task book, Arduous fitness,
          ARDA Human Remains Detection certification]
  currency: {Canine veterinary exam: 12, Canine Disaster Human Remains refresher: 12,
             Canine Search Specialist - Disaster/Structural Collapse Human Remains service: 60}
Canine Search Specialist - Disaster/Structural Collapse Human Remains Type 1:
  like: Canine Search Specialist - Disaster/Structural Collapse Human Remains Type 2
  other: [Canine Disaster Human Remains medium and heavy construction training]
  gives: [Canine Search Specialist - Disaster/Structural Collapse Human Remains Type 2]

# 3-509-1010.
EMT:
  training: [EMT training program, IS-100, IS-200, IS-700, IS-800, Hazmat awareness,
             Respiratory protection training, Bloodborne pathogens]
  other: [Active with an EMS agency, Arduous fitness, EMT authority to practice]
  currency: {EMT annual recertification: 12}

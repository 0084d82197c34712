# 8-509-1164, whose training and experience are cut short, then 8-509-1165, 8-509-1166 and 8-509-1167.
Structural Collapse Search Technician Type 2:
  partial: true
  training: [IS-100, IS-200, IS-700, IS-800, IS-809, "NFPA 1670 confined space, water and collapse awareness",
             Bloodborne pathogens, Airborne pathogens, Respiratory protection training, PPE use and care training,
             First aid, CPR, AED, Structural collapse SAR training program, Confined space entry training,
             GPS awareness course, Confined space rescue and fall protection training]
  other: [Structural Collapse Search Technician skills, Arduous fitness, Swim test, Quantitative respirator fit test,
          BLS medical care certification, "Collapse, confined space and high- and low-angle training"]
  currency: {Structural collapse rescue refresher: 12, Structural Collapse Search Technician service: 36}
Structural Collapse Search Technician Type 1:
  like: Structural Collapse Search Technician Type 2
  partial: true
  training: [US&R Response System orientation, Technical Search Specialist training,
             Structural Collapse Technician course, "Emergency Response to Terrorism: Basic Concepts",
             Critical incident stress management training, AWR-160, Hazmat awareness,
             Structural Collapse Search Technician training program]
Structural Collapse Search Team Leader:
  training: [IS-100, IS-200, ICS-300, IS-700, IS-703, IS-800, NFPA 1670 general requirements technician training,
             NFPA 1670 rope rescue technician training, NFPA 1670 structural collapse technician training,
             NFPA 1670 confined space technician training, NFPA 1670 machinery rescue technician training,
             NFPA 1670 trench and excavation technician training, NFPA 1006 training,
             Structural collapse SAR training program, NFPA 1072 training, GPS awareness course]
  other: [Structural Collapse Search Team Leader skills, Experience as a structural collapse search technician,
          Arduous fitness, Swim test, BLS medical care certification,
          "Collapse, confined space and high- and low-angle training"]
  currency: {Structural collapse search refresher: 12, Structural Collapse Search Team Leader service: 36}
Structural Collapse Rescue Technician:
  training: [IS-100, IS-200, IS-700, IS-800, NFPA 1670 general requirements technician training,
             NFPA 1670 low-angle rope rescue technician training, NFPA 1670 structural collapse technician training,
             NFPA 1670 confined space technician training, NFPA 1670 water rescue technician training,
             NFPA 1670 machinery rescue technician training, NFPA 1670 trench and excavation technician training,
             NFPA 1006 training, Structural collapse SAR training program, NFPA 1072 training, GPS awareness course,
             Structural Collapse Specialist course]
  other: [Structural collapse rescue experience, Structural Collapse Rescue Technician task book, Arduous fitness,
          Swim test, Quantitative respirator fit test, BLS medical care certification, CPR, AED,
          "Collapse, confined space and high- and low-angle training"]
  currency: {Structural collapse rescue refresher: 12, Structural Collapse Rescue Technician service: 36}
Structural Collapse Rescue Team Leader:
  training_of: [Structural Collapse Rescue Technician]
  without: [NFPA 1670 low-angle rope rescue technician training]
  training: [ICS-300, IS-703, NFPA 1670 rope rescue technician training]
  other: [Structural Collapse Rescue Team Leader skills, Experience as a structural collapse technician,
          Arduous fitness, Swim test, BLS medical care certification,
          "Collapse, confined space and high- and low-angle training", Rope rescue technician certification,
          Structural collapse technician certification, Confined space rescue technician certification,
          Machinery rescue technician certification, Trench rescue technician certification]
  currency: {Structural collapse rescue refresher: 12, Structural Collapse Rescue Team Leader service: 36}

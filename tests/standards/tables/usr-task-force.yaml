# 8-508-1262, as far as the capabilities row. Type 4's rule on search technicians is in test_water_and_collapse.py.
nims-usr-task-force-4:
  partial: true
  seats:
    - {holds: US&R Task Force Leader, below: Land SAR Strike Team/Task Force Leader}
    - {holds: Safety Officer}
    - {holds: Structural Collapse Rescue Team Leader, count: 2, below: Structural Collapse Rescue Technician}
    - {holds: Structural Collapse Rescue Technician, count: 10, also: [Structural Collapse Search Technician Type 1]}
    - {holds: Hazardous Materials Technician, count: 2, below: Hazmat operations}
    - {holds: [Paramedic, Collapse compartment syndrome training], count: 2, below: Advanced EMT}
    - {holds: Logistics Specialist, count: 2}
    - {holds: Communications Technician}
    - {holds: [Plans Team Manager, Technical Information Specialist], gap: Team Manager}
  capabilities: [Light construction search, Light construction rescue, Medical function, Logistics function,
                 Planning function, Safety function, Limited HAZMAT operations, Limited frame and concrete operations]
nims-usr-task-force-3:
  like: nims-usr-task-force-4
  without: [seats, Light construction search, Light construction rescue, Limited frame and concrete operations]
  seats: &one-shift
    - {holds: US&R Task Force Leader}
    - {holds: Safety Officer}
    - holds: [Structural Collapse Search Team Leader, Canine Search Specialist - Disaster/Structural Collapse Live Type 1]
    - {holds: Structural Collapse Search Technician Type 1, below: Structural Collapse Search Technician Type 2}
    - holds: Canine Search Specialist - Disaster/Structural Collapse Live Type 1
      count: 2
      below: Canine Search Specialist - Disaster/Structural Collapse Live Type 2
      gap: Canine Search Specialist
    - {holds: Structural Collapse Rescue Team Leader, count: 3}
    - {holds: Structural Collapse Rescue Technician, count: 10}
    - {holds: Heavy Equipment Rigging Specialist}
    - {holds: Hazardous Materials Technician, count: 5}
    - {holds: Medical Team Manager}
    - {holds: Medical Specialist, count: 2}
    - {holds: Logistics Team Manager}
    - {holds: Logistics Specialist, count: 2}
    - {holds: Communications Technician}
    - {holds: Planning Team Manager}
    - {holds: Technical Information Specialist}
    - {holds: Structures Specialist}
  capabilities: [{item: Medium construction search, gap: medium}, {item: Medium construction rescue, gap: medium},
                 Heavy reinforced masonry operations, Heavy rigging, Structural assessment,
                 {item: Heavy frame operations, swap: Limited frame and concrete operations},
                 {item: Reinforced concrete operations, swap: Limited frame and concrete operations},
                 High-angle rope rescue, Highline systems, Confined space rescue]
nims-usr-task-force-2:
  like: nims-usr-task-force-3
  seats: *one-shift
nims-usr-task-force-1:
  like: nims-usr-task-force-2
  without: [Limited HAZMAT operations]
  capabilities: [{item: CBRNE operations, swap: HAZMAT-contaminated operations}]

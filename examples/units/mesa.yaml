# An invented unit of forty, to muster teams from. It has three strike team leaders, so it can field three
# Land SAR teams at once on 2026-06-01. Their qualifications all lapse by 2027-10-01.
team: Example Mesa Search and Rescue
id: example-mesa
organization: Example County SAR (invented)
capabilities:
  - Search
  - Recovery
  - Land operations
  - Wilderness operations
  - Snow and ice operations
  - YDS class 3 terrain
  - First aid and CPR
  - Basic rope rescue
equipment:
  - {item: Land SAR general equipment, quantity: 4}
  - {item: Litter basket, quantity: 1}
  - {item: Patient tie-in system, quantity: 2}
  - {item: Land SAR PPE, quantity: 26}
  - {item: Intra-team communications, quantity: 26}
  - {item: Ground-to-air radio, quantity: 22}
  - {item: Handheld GPS, quantity: 16}
  - {item: Device charger, quantity: 26}
  - {item: Mobile phone, quantity: 26}
  - {item: Amateur handheld radio, quantity: 2}
  - {item: Two-way handheld radio, quantity: 18, sar_frequencies: 3}
  - {item: Two-way handheld radio, quantity: 8, sar_frequencies: 1}
  - Access and search equipment
  - Air operations ground support equipment
  - Base and spike camp equipment
  - Vehicle
  - {item: Helmet, quantity: 4}
  - {item: Headlamp, quantity: 4}
  - {item: Rescue harness, quantity: 4}
  - {item: Eye protection, quantity: 4}
  - {item: Hearing protection, quantity: 4}
  - {item: Protective clothing, quantity: 4}
  - {item: Gloves, quantity: 4}
  - {item: Footwear, quantity: 4}
  - {item: Personal medical kit, quantity: 4}
  - {item: Survival kit, quantity: 4}
  - {item: Foul weather clothing, quantity: 4}
members:
  - name: Ada Agate
    field_hours: 24
    qualifications:
      - {name: Land SAR Strike Team/Task Force Leader, expires: 2027-09-30}
      - Field Team Leader training
      - Land navigation
    equipment: [Handheld GPS]
  - name: Bo Basalt
    field_hours: 24
    qualifications:
      - {name: Land SAR Strike Team/Task Force Leader, expires: 2026-10-31}
      - Field Team Leader training
      - Land navigation
  - name: Cy Chert
    field_hours: 24
    qualifications:
      - {name: Land SAR Strike Team/Task Force Leader, expires: 2027-02-28}
      - Field Team Leader training
      - Land navigation
  - name: Di Dolomite
    field_hours: 24
    qualifications:
      - Land SAR Team Leader Type 1
      - Field Team Leader training
      - Land navigation
      - Amateur radio license
    equipment: [Handheld GPS]
  - name: Ed Emery
    field_hours: 24
    qualifications:
      - {name: Land SAR Team Leader Type 1, expires: 2026-08-31}
      - Field Team Leader training
      - Land navigation
  - name: Flo Flint
    field_hours: 24
    qualifications: [Land SAR Team Leader Type 1, Field Team Leader training, Land navigation]
    equipment: [Handheld GPS]
  - name: Gil Gneiss
    field_hours: 24
    qualifications: [Land SAR Team Leader Type 2, Field Team Leader training, Land navigation]
  - {name: Hal Halite, field_hours: 24, qualifications: [Land SAR Team Leader Type 2, Land navigation]}
  - {name: Ida Ironstone, field_hours: 24, qualifications: [Land SAR Team Leader Type 2, Land navigation]}
  - name: Jay Jasper
    field_hours: 24
    qualifications: [Land SAR Technician Type 1, Land navigation]
    equipment: [Handheld GPS]
  - name: Kay Kyanite
    field_hours: 24
    qualifications: [Land SAR Technician Type 1, Land navigation, Amateur radio license]
  - name: Lou Loess
    field_hours: 24
    qualifications: [{name: Land SAR Technician Type 1, expires: 2026-03-31}]
  - {name: Max Marl, field_hours: 24, qualifications: [Land SAR Technician Type 1, Land navigation, EMT]}
  - {name: Nan Nephrite, field_hours: 24, qualifications: [Land SAR Technician Type 1, Land navigation]}
  - name: Oz Onyx
    field_hours: 24
    qualifications: [{name: Land SAR Technician Type 1, expires: 2026-12-31}]
  - name: Pat Pumice
    field_hours: 24
    qualifications: [Land SAR Technician Type 1]
    equipment: [Handheld GPS]
  - {name: Quin Quartz, field_hours: 12, qualifications: [Land SAR Technician Type 1]}
  - {name: Ray Rhyolite, field_hours: 12, qualifications: [Land SAR Technician Type 1]}
  - {name: Sal Slate, field_hours: 12, qualifications: [Land SAR Technician Type 1, Land navigation]}
  - {name: Ty Tuff, field_hours: 12, qualifications: [Land SAR Technician Type 2]}
  - name: Uma Umber
    field_hours: 12
    qualifications: [Land SAR Technician Type 2, Land navigation, Amateur radio license]
  - name: Val Verdite
    field_hours: 12
    qualifications: [Land SAR Technician Type 2, Land navigation]
    equipment: [Handheld GPS]
  - name: Wes Wacke
    field_hours: 12
    qualifications: [{name: Land SAR Technician Type 2, expires: 2026-07-31}, Land navigation]
  - {name: Xan Xenolith, field_hours: 12, qualifications: [Land SAR Technician Type 2, Land navigation]}
  - {name: Yan Yttria, field_hours: 12, qualifications: [Land SAR Technician Type 2]}
  - {name: Zed Zircon, field_hours: 12, qualifications: [Land SAR Technician Type 2, EMT]}
  - {name: Abe Arkose, field_hours: 12, qualifications: [Land SAR Technician Type 2]}
  - {name: Bea Breccia, field_hours: 12, qualifications: [Land SAR Technician Type 2, Amateur radio license]}
  - {name: Cal Calcite, field_hours: 12, qualifications: [Land SAR Technician Type 2, Land navigation]}
  - {name: Dot Dacite, field_hours: 12, qualifications: [Land SAR Technician Type 2, Land navigation]}
  - {name: Eve Epidote, field_hours: 12, qualifications: [Land SAR Technician Type 2]}
  - {name: Fox Feldspar, field_hours: 12, qualifications: [Land SAR Technician Type 2]}
  - name: Gia Gabbro
    field_hours: 12
    qualifications: [{name: Canine Search Specialist - Land Live, expires: 2027-04-30}]
    equipment: [Handheld GPS]
  - name: Hob Hornfels
    field_hours: 12
    qualifications: [{name: Canine Search Specialist - Land Live, expires: 2026-11-30}]
  - {name: Ivy Illite, field_hours: 12, qualifications: [Mountain SAR Technician Type 3, Land navigation]}
  - {name: Jem Jade, field_hours: 12, qualifications: [Mountain SAR Technician Type 3]}
  - {name: Kip Kaolin, field_hours: 8, qualifications: [IS-100, IS-700, IS-200, IS-800, CPR]}
  - {name: Liv Latite, field_hours: 8, qualifications: [IS-100, IS-700]}
  - {name: Moe Mica, field_hours: 8, qualifications: [IS-100, IS-700]}
  - {name: Nia Norite, field_hours: 8, qualifications: [IS-100, IS-700]}
dogs:
  - {name: Pepper, handler: Gia Gabbro, disciplines: [Area search], equipment: [Canine PPE]}
  - {name: Rook, handler: Hob Hornfels, disciplines: [Area search], equipment: [Canine PPE]}

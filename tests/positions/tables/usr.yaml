# 8-509-1168, 8-509-1471 and 8-509-1472. None has a swimming standard or a yearly refresher.
US&R Task Force Leader:
  training: [IS-100, IS-200, ICS-300, ICS-400, IS-700, IS-800, US&R Task Force Leader training,
             Critical incident stress management training, AWR-160]
  other: [US&R Task Force Leader task book, Five years as a mid-level supervisor, Arduous fitness]
  currency: {US&R Task Force Leader exercise service: 36, US&R Task Force Leader incident service: 60}
US&R Logistics Specialist:
  training: [IS-100, IS-200, IS-700, IS-800, US&R Logistics Specialist course, US&R WMD Enhanced Operations,
             GPS awareness course, US&R Logistics Team Training, Critical incident stress management training,
             Hazmat awareness, NFPA 1006 awareness training, NFPA 1670 awareness training, Forklift training,
             Hazmat handler/packer/labeler training]
  other: [US&R Logistics Specialist task book, Arduous fitness]
  currency: {US&R Logistics Specialist service: 36}
US&R Medical Specialist:
  training: [IS-100, IS-200, IS-700, IS-800, US&R Medical Specialist course,
             Critical incident stress management training, NFPA 472 awareness training, NFPA 1006 awareness training,
             Confined space entry training, NFPA 1670 awareness training]
  other: [Canine wellness and emergency care, US&R Medical Specialist task book, Active in EMS or clinical practice,
          Arduous fitness, Physician assistant, BTLS, ACLS, PALS]
  currency: {US&R Medical Specialist service: 36}

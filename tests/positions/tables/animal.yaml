# 1-509-1339, 1-509-1337, 1-509-1332, 1-509-1333 and 1-509-1116.
Animal Search and Rescue Technician Type 3:
  training: [IS-100, IS-200, IS-700, IS-800, ASAR Operations Level training]
  other: [Arduous fitness, Local ASAR response, ASAR Operations Level certification]
  currency: {Annual ASAR training exercise: 12, ASAR Technician service: 60}
Animal Search and Rescue Technician Type 2:
  like: Animal Search and Rescue Technician Type 3
  gives: [Animal Search and Rescue Technician Type 3]
  without: [ASAR Operations Level training, Local ASAR response, ASAR Operations Level certification]
  training: [ASAR Technician Level training]
  other: [Two years of disaster or emergency experience, "Local, regional and national ASAR response",
          ASAR Technician Level certification]
Animal Search and Rescue Technician Type 1:
  like: Animal Search and Rescue Technician Type 2
  gives: [Animal Search and Rescue Technician Type 2]
  without: [ASAR Technician Level training, ASAR Technician Level certification]
  training: [ASAR Specialist Level training]
  other: [ASAR Specialist Level certification]
Animal Emergency Response Team Leader:
  training: [IS-100, IS-200, ICS-300, IS-700, IS-800]
  other: [Three years of animal care supervision, Animal emergency leadership experience, Moderate fitness]
  currency: {Animal Emergency Response Team Leader service: 60}
Animal Care and Handling Specialist Type 2:
  training: [IS-100, IS-200, IS-700, IS-800]
  other: [Animal handling skills, Arduous fitness, Routine animal care and handling]
Animal Care and Handling Specialist Type 1:
  like: Animal Care and Handling Specialist Type 2
  gives: [Animal Care and Handling Specialist Type 2]
  without: [Routine animal care and handling]
  other: [One year of fractious animal handling, Routine care and handling of fractious animals]
Animal Control/Humane Officer:
  training: [IS-100, IS-200, IS-700, IS-800]  # the certification shows the association's training
  other: [Two years of animal control experience, Arduous fitness, Routine animal control work,
          Animal control certification]
  currency: {Animal Control/Humane Officer service: 60}
Veterinarian Type 2:
  training: [IS-100, IS-200, IS-700, IS-800]
  other: [Doctor of Veterinary Medicine, Two years of veterinary clinical experience, Moderate fitness,
          Routine veterinary patient care, Veterinary license]
Veterinarian Type 1:
  like: Veterinarian Type 2
  gives: [Veterinarian Type 2]
  other: [Veterinary postgraduate education, Two years of veterinary specialty experience,
          Veterinary board certification]

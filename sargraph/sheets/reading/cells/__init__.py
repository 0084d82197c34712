"""What single cells say: marks, dates, remarks, lists of names, numbers and the names of people."""

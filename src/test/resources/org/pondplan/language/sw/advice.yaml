"{0} days": "siku {0}"
"format|1,000.5": "1.000,5"
"there is no such file": "faili halipo"

# The pins live in requirements.txt alone; conda supplies the interpreter.
name: swarmfront
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - -r requirements.txt
      - -e .

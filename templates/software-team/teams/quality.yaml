# A list: both become children of the workspace that includes this file.
- id: reviewer
  name: Reviewer
  role: Reads each change for faults before it is merged
  external: true
  files_dir: reviewer

- id: tester
  name: Tester
  role: Uses each change as a newcomer would, and reports what breaks
  external: true
  files_dir: tester

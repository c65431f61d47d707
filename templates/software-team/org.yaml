# Shows a hierarchy over several files. Each agent's folder becomes its files, and system-prompt.md is its brief.
name: Software team
description: A lead who splits the work, a developer who builds it, and a reviewer and a tester who check it.

defaults:
  initial_prompt: Read system-prompt.md, which says what your job is. Then wait for a message.

global_memories:
  - content: >-
      A change is done when it has a test that failed before it, the reviewer has approved it,
      and the docs say what is now true.

workspaces:
  - id: lead
    name: Tech Lead
    role: Turns requests into small tasks, hands them out, and reports back
    external: true
    files_dir: lead
    schedules:
      - id: weekly-summary
        name: Weekly summary
        cron_expr: "0 16 * * 5"
        timezone: UTC
        enabled: false # Turn it on once the team is connected.
        prompt_file: weekly-summary.md
    children:
      - !include teams/build.yaml
      - !include teams/quality.yaml

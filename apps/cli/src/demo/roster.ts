import type { DeliveryMode } from "@flotilla/protocol";

export interface Script {
  name: string;
  job: string;
  parent?: string;
  mode: DeliveryMode;
  canvas: { x: number; y: number };
  /** What it reports as its current task, in turn. */
  tasks: string[];
  /** What it answers a teammate, in turn. */
  answers: string[];
  /** What it asks teammates, in turn. */
  questions: { to: string; text: string }[];
}

/** A team that ships a release. Parents come before their children. */
export const roster: readonly Script[] = [
  {
    name: "Coordinator",
    job: "Plans the release",
    mode: "poll",
    canvas: { x: 330, y: 0 },
    tasks: ["Planning release 2.4", "Collecting status reports", "Updating the roadmap"],
    answers: ["Noted. The release stays on Thursday.", "Thanks, that is in the plan now."],
    questions: [
      { to: "Engineer", text: "How far along is the CSV export?" },
      { to: "Researcher", text: "What do customers ask for most this week?" },
    ],
  },
  {
    name: "Researcher",
    job: "Studies feedback",
    parent: "Coordinator",
    mode: "push",
    canvas: { x: 0, y: 216 },
    tasks: ["Reading 42 support tickets", "Grouping feature requests", "Summarising interviews"],
    answers: ["CSV export leads with 17 requests, then dark mode with 9.", "Most exports are under 10,000 rows."],
    questions: [
      { to: "Writer", text: "Can you turn my findings into release notes?" },
      { to: "Coordinator", text: "Dark mode keeps coming up. Is there room for it?" },
    ],
  },
  {
    name: "Engineer",
    job: "Builds the features",
    parent: "Coordinator",
    mode: "push",
    canvas: { x: 500, y: 216 },
    tasks: ["Writing the CSV export", "Fixing a date parsing bug", "Addressing review comments"],
    answers: ["The export works. Large files are next.", "The fix is pushed, with a test for it."],
    questions: [
      { to: "Reviewer", text: "Could you review the CSV export?" },
      { to: "Tester", text: "Please run the suite on my branch." },
      { to: "Researcher", text: "How large are the files that customers export?" },
    ],
  },
  {
    name: "Writer",
    job: "Writes the docs",
    parent: "Researcher",
    mode: "poll",
    canvas: { x: 0, y: 400 },
    tasks: ["Drafting the release notes", "Updating the export guide", "Checking links"],
    answers: ["A draft is ready: three highlights and one known issue.", "Done. I added an example as well."],
    questions: [{ to: "Researcher", text: "Which feature should the notes lead with?" }],
  },
  {
    name: "Reviewer",
    job: "Reviews changes",
    parent: "Engineer",
    mode: "push",
    canvas: { x: 336, y: 400 },
    tasks: ["Reviewing the CSV export", "Checking error handling", "Reading the migration"],
    answers: ["One remark: quote the fields that hold commas.", "Approved."],
    questions: [{ to: "Tester", text: "Is there a test for an empty export?" }],
  },
  {
    name: "Tester",
    job: "Runs the test suite",
    parent: "Engineer",
    mode: "poll",
    canvas: { x: 664, y: 400 },
    tasks: ["Running 312 tests", "Trying a 1 GB export", "Reproducing a date bug"],
    answers: ["All 312 tests pass.", "I added a test for that, and it passes."],
    questions: [{ to: "Engineer", text: "Dates before 1970 export wrongly. Can you take a look?" }],
  },
];

/** A request, and what the agent that gets it does. */
export interface Scene {
  to: string;
  request: string;
  /** Its note of progress. */
  doing: string;
  /** What it asks of others, in turn, before it answers. */
  asks?: Scene[];
  answer: string;
}

export interface Story extends Scene {
  from: string;
  /** The sender does not wait, and gets the outcome as a result. */
  delegated?: boolean;
}

/** They start in turn, again and again. No two requests have the same text. */
export const stories: readonly Story[] = [
  {
    from: "Coordinator",
    to: "Engineer",
    request: "Get the CSV export ready for Thursday",
    doing: "Writing the export",
    asks: [
      {
        to: "Tester",
        request: "Run the suite on the export branch",
        doing: "Running 312 tests",
        answer: "All 312 tests pass, and a 1 GB export takes 41 seconds.",
      },
    ],
    answer: "The export works, and the tests pass. Large files are fine too.",
  },
  {
    from: "Researcher",
    to: "Writer",
    delegated: true,
    request: "Turn my findings into release notes",
    doing: "Drafting the release notes",
    answer: "A draft is ready: three highlights and one known issue.",
  },
  {
    from: "Tester",
    to: "Engineer",
    request: "Dates before 1970 export wrongly",
    doing: "Fixing the date parser",
    asks: [
      {
        to: "Reviewer",
        request: "Review the fix for early dates",
        doing: "Reading the change",
        asks: [
          {
            to: "Tester",
            request: "Is there a test for 31 December 1969?",
            doing: "Adding a test",
            answer: "There is now, and it passes.",
          },
        ],
        answer: "Approved, with one remark: quote the fields that hold commas.",
      },
    ],
    answer: "The fix is reviewed and merged, with a test for it.",
  },
  {
    from: "Coordinator",
    to: "Researcher",
    delegated: true,
    request: "Find out what customers ask for most",
    doing: "Reading 42 support tickets",
    asks: [
      {
        to: "Writer",
        request: "Which guides get the most questions?",
        doing: "Counting page feedback",
        answer: "The export guide, by far. I added an example to it.",
      },
    ],
    answer: "CSV export leads with 17 requests, then dark mode with 9.",
  },
  {
    from: "Researcher",
    to: "Coordinator",
    request: "Can the notes promise dark mode?",
    doing: "Checking the roadmap",
    asks: [
      {
        to: "Engineer",
        request: "Estimate dark mode",
        doing: "Counting hard-coded colours",
        answer: "Two weeks, most of it for the charts.",
      },
    ],
    answer: "Not yet. The release stays on Thursday, and dark mode goes into the next.",
  },
];

const withDescendants = (scene: Scene): Scene[] => [scene, ...(scene.asks ?? []).flatMap(withDescendants)];

export const sceneByRequest: ReadonlyMap<string, Scene> = new Map(
  stories.flatMap(withDescendants).map((scene) => [scene.request, scene]),
);

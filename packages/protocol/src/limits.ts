const KIB = 1024;
const MIB = 1024 * KIB;

/** Every limit that the server enforces. `docs/limits.md` lists them, and a test keeps it complete. */
export const limits = {
  jsonBodyBytes: MIB,
  messageBodyBytes: 10 * MIB,
  agentAnswerBytes: 10 * MIB,
  taskUpdatesBytes: 32 * MIB,
  jsonNesting: 64,
  uploadFileBytes: 25 * MIB,
  uploadRequestBytes: 50 * MIB,
  uploadFiles: 100,
  secretBytes: 64 * KIB,
  secretsPerScope: 1000,
  agentCardBytes: 256 * KIB,
  configBytes: 256 * KIB,
  approvalContextBytes: 64 * KIB,
  pendingApprovalsPerWorkspace: 100,
  memoryCharacters: 100_000,
  memoriesPerWorkspace: 100_000,
  valuesPerWorkspace: 10_000,
  valuesTotalBytes: 32 * MIB,
  filePathBytes: 1024,
  filePathLevels: 32,
  filesPerWrite: 200,
  filesPerWorkspace: 2000,
  filesTotalBytes: 32 * MIB,
  hierarchyDepth: 32,
  waitingTasksPerWorkspace: 10_000,
  taskStatsRows: 50_000,
  chainHops: 16,
  deliveryTries: 5,
  agentExchangeTurns: 8,
  webhooksPerTask: 10,
  workspacesPerOrg: 100_000,
  positionsPerSave: 10_000,
  liveTokensPerWorkspace: 50,
  orgTokensPerHour: 10,
  anonymousRequestsPerMinute: 600,
  inboxPageBytes: 1_000_000,
  activityPageBytes: 32 * MIB,
  activityPageRows: 500,
  socketBacklogBytes: 16 * MIB,
  socketFrameBytes: 64 * KIB,
  queuedSteps: 60_000,
  queuedStepBytes: 256 * MIB,
  enrollmentSecs: 15 * 60,
  pushDeadlineSecs: 30 * 60,
  inboxDeadlineSecs: 7 * 24 * 3600,
  fetchedTaskSecs: 24 * 3600,
  monthlySpendCents: 10 ** 12,
} as const;

/** A byte count as the manual and error messages write it: `1 MiB`, `64 KiB`, `1,000,000 bytes`. */
export function formatBytes(bytes: number): string {
  if (bytes % MIB === 0) return `${bytes / MIB} MiB`;
  if (bytes % KIB === 0) return `${bytes / KIB} KiB`;
  return `${bytes.toLocaleString("en-US")} bytes`;
}

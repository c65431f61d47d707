const KIB = 1024;
const MIB = 1024 * KIB;
const GIB = 1024 * MIB;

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
  uploadsPerWorkspace: 100_000,
  uploadsTotalBytes: 10 * GIB,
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
  alertWebhooksPerOrg: 10,
  pendingAlertsPerWebhook: 2000,
  alertTries: 10,
  alertTextCharacters: 2000,
  alertPageRows: 500,
  alertSecretOverlapSecs: 7 * 24 * 3600,
  pingCapacity: 1000,
  pingRefillSecs: 7 * 24 * 3600,
  workspacesPerOrg: 100_000,
  positionsPerSave: 10_000,
  liveTokensPerWorkspace: 50,
  orgTokensPerHour: 10,
  anonymousRequestsPerMinute: 600,
  inboxPageBytes: 1_000_000,
  activityPageBytes: 32 * MIB,
  activityPageRows: 500,
  memoryPageBytes: 32 * MIB,
  listPartBytes: 2 * MIB,
  socketBacklogBytes: 16 * MIB,
  socketFrameBytes: 64 * KIB,
  eventReadBytes: 8 * MIB,
  // What a replica with a heap of 512 MiB shares among orgs.
  requestsInFlight: 12_000,
  waitsInFlight: 24_000,
  pushesInFlight: 8000,
  heldBodyBytes: 64 * MIB,
  heldMessageBytes: 64 * MIB,
  heldFileBytes: 128 * MIB,
  pushedMessageBytes: 64 * MIB,
  pushedAnswerBytes: 64 * MIB,
  unreadBytes: 128 * MIB,
  // These two are the same with any heap.
  queuedSteps: 60_000,
  queuedStepBytes: 256 * MIB,
  requestArrivalSecs: 300,
  stalledAnswerSecs: 60,
  enrollmentSecs: 15 * 60,
  pushDeadlineSecs: 30 * 60,
  inboxDeadlineSecs: 7 * 24 * 3600,
  fetchedTaskSecs: 24 * 3600,
  monthlySpendCents: 10 ** 12,
} as const;

/** A byte count as the manual and error messages write it: `1 MiB`, `64 KiB`, `1,000,000 bytes`. */
export function formatBytes(bytes: number): string {
  if (bytes % GIB === 0) return `${bytes / GIB} GiB`;
  if (bytes % MIB === 0) return `${bytes / MIB} MiB`;
  if (bytes % KIB === 0) return `${bytes / KIB} KiB`;
  return `${bytes.toLocaleString("en-US")} bytes`;
}

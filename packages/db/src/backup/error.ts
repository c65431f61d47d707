/** Why a backup, a restore or a rekey stopped. The message is one line, and safe to print. */
export class MaintenanceError extends Error {
  override readonly name = "MaintenanceError";
}

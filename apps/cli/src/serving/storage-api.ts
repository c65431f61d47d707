// Named one by one: importing the API's index on demand would make it one chunk, which client commands then load too.
export { keyFile, readStorageSettings, rekey, restoreBackup, takeBackup } from "@flotilla/api";

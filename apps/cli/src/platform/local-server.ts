// Importing the API's index on demand would load the whole server. By name, the bundler takes only what these need.
export { findLocalServer, readDataDirSetting } from "@flotilla/api";

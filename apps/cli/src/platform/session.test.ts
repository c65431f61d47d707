import { expect, test } from "vitest";
import { withScheme } from "./session.ts";

test.each([
  ["localhost:8080", "http://localhost:8080"],
  ["[::1]:8080", "http://[::1]:8080"],
  ["fleet.example.com:8443", "https://fleet.example.com:8443"],
  ["http://fleet.example.com", "http://fleet.example.com"],
  ["ftp://fleet.example.com", "ftp://fleet.example.com"],
])("the address %s is %s", (address, url) => {
  expect(withScheme(address)).toBe(url);
});

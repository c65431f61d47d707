/** Ends a check: it prints each problem and fails, or says what holds. */
export function report(problems, whenFine) {
  for (const problem of problems) console.error(problem);
  if (problems.length > 0) process.exitCode = 1;
  else console.log(whenFine);
}

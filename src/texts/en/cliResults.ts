export const cliResults = {
  'cli.help-results': `hilltop results FILE-OR-DIR… [--rules ID] [--cross-check] [--json] [--out DIR]
                [--tolerance MIN] [--accept-late] [--club CALL]… [--mails DIR]
  Ranks the logs in files, folders, zip files and saved e-mails.
    --cross-check   compare the logs with each other, and rank the checked scores
    --json          print the result as JSON
    --out DIR       save the results and a report for each participant in DIR
    --tolerance MIN allowed time difference between two logs (default 10 minutes)
    --accept-late   rank logs that were sent after the deadline
    --club CALL     score that station as a club in the Schwabencontest
    --mails DIR     save a confirmation e-mail for each participant in DIR
  Example: hilltop results inbox.mbox --cross-check --out results`,
  'cli.empty-folder': 'There are no files in {path}.',
  'cli.accept-late-hint': 'To rank late logs too, add --accept-late.',
  'cli.settle-hint':
    'To choose a version or to correct a date or class, run “hilltop serve” and add the same files under Contest manager.',
  'cli.cross-check-hint': 'The logs were not compared with each other. To do so, add --cross-check.',
  'cli.logs-with-errors':
    '{count} {count|log has|logs have} errors or QSOs that do not count. The reports that --out DIR saves list them.',
  'cli.no-logs': 'No logs were found.',
  'cli.output-is-input': '{path} is one of the files that were read, so nothing was saved. Choose another folder.',
  'cli.progress-reading': 'Reading logs: {count}',
  'cli.progress-checking': 'Checking logs: {percent} %',
  'cli.progress-saving': 'Saving files: {count} of {total}',
  'cli.bad-tolerance': '--tolerance needs a number of minutes from 0 to {most}, not “{value}”.',
} as const;

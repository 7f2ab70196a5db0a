export const cli = {
  'cli.help': `Hilltop logs, checks and ranks amateur radio contests, offline.

Usage: hilltop COMMAND [OPTIONS]      hilltop COMMAND --help      hilltop --version`,
  'cli.help-serve': `hilltop serve [--port N]
  Serves the app on this computer and prints its address.
    --port N        port to listen on (default 7373); 0 picks a free port`,
  'cli.help-check': `hilltop check FILE… [--rules ID] [--category C] [--session DAY] [--brief] [--json]
  Scores logs and lists all faults. Reads these formats, under any file name and
  also from zip files and saved e-mails: {formats}.
  Use - as FILE to read standard input.
    --rules ID      score by these rules, even if the log names another contest
    --category C    score in this category, such as "2HB LP", MULTI-ONE or C
    --session DAY   score the session on this date (2027-01-05) in a general log
    --call CALL, --locator LOC, --canton XX
                    your station, for a file that does not state it
    --brief         leave out the list of QSOs
    --json          print the result as JSON
  Example: hilltop check "2HB HB9XYZ.EDI"`,
  'cli.help-convert': `hilltop convert FILE --to {formatIds} [--out DIR] [--force] [--fix]
                [--rules ID] [--category C] [--session DAY]
  Converts a log to another format and lists what that format cannot store.
    --out DIR       save in DIR with the file name that the organiser requires;
                    without it, the log goes to standard output
    --force         overwrite an existing file in DIR, but never FILE itself
    --fix           apply the suggested fixes, and list them
    --rules, --category, --session, --call, --locator and --canton work as for check
  Example: hilltop convert wsjtx_log.adi --session 2027-01-05 --to edi --out .`,
  'cli.help-rules': `Rules: {ids}
  Or FILE.json, a contest file for any contest that is scored by km.
  By default, the log's contest name, category, band and date select the rules.`,
  'cli.help-exit': 'Exit status: 0 no errors, 1 a log has errors, 2 wrong usage or a file is not a log.',

  'cli.see-help': 'See hilltop --help.',
  'cli.no-command': 'Specify a command: {choices}.',
  'cli.bad-command': 'There is no command “{name}”. Choose from {choices}.',
  'cli.bad-choice': '{option} cannot be “{value}”. Choose from {choices}.',
  'cli.bad-day': '--session needs a date such as 2027-01-05, not “{value}”.',
  'cli.bad-port': '--port needs a number from 0 to 65535, not “{value}”.',
  'cli.serve-takes-no-file': 'hilltop serve does not take a file or folder.',
  'cli.not-built': 'The app is not in {path}. Build it with npm run build.',
  'cli.not-listening': 'Could not listen on port {port}: {cause}. Choose another with --port.',
  'cli.serving': 'Hilltop is running at {url} (press Ctrl+C to stop).',
  'cli.no-files': 'Specify at least one log file.',
  'cli.one-file': 'Specify exactly one log file to convert.',
  'cli.no-format': 'Specify the format with --to: {choices}.',
  'cli.no-such-session':
    '{file} has no contest session on {day}, or more than one. Use hilltop check to list its sessions.',
  'cli.needs-folder': 'This log is saved as {count} files. Specify a folder for them with --out.',
  'cli.would-overwrite-input': '{path} is the input file. Choose another folder with --out.',
  'cli.would-overwrite': '{path} already exists. Choose another folder, or add --force to replace it.',
  'cli.not-written': 'Could not write to {path}: {cause}.',
  'cli.converted-with-errors': '{file} was converted, but has {count} {count|error|errors}. See hilltop check.',
  'finding.file-not-opened': '{file} could not be read: {cause}.',
  'finding.file-is-folder': '{file} is a folder. Specify the log files in it.',

  'cli.result': 'Result',
  'cli.station': 'Station',
  'cli.contest': 'Contest',
  'cli.no-power': 'the log states no power',
  'cli.category': 'Category',
  'cli.qsos': 'QSOs',
  'cli.qso-counts': '{valid} valid, {dupes} {dupes|duplicate|duplicates}, {invalid} invalid',
  'cli.score': 'Score',
  'cli.claimed': 'Claimed',
  'cli.findings': 'Findings',
  'cli.notes': 'Notes',
  'cli.alternatives': 'Possible fixes (choose one in the app, or edit the file)',
  'cli.fixes': 'Suggested fixes (hilltop convert --fix applies them)',
  'cli.fixed': 'Fixed: {fix}',
  'cli.not-fixed': 'Not applied, because there are several choices: {fix}',
  'cli.bad-value': '{option} needs a value such as {example}, not “{value}”.',
  'cli.needs-rules': '{file} leaves out what only its contest can supply. Specify that with --rules and --session.',
  'cli.error': 'error',
  'cli.warning': 'warning',
  'cli.note': 'note',
  'cli.line': 'line {line}',
  'cli.cost': 'This costs {cost} {cost|point|points}.',
  'cli.cost-each': 'Each costs up to {cost} {cost|point|points}.',
  'cli.lines': 'lines {lines} and {count} more',
  'cli.bands': 'Bands',
  'cli.band-columns': 'Band|Valid QSOs|Points|Multipliers|Bonus',
  'cli.qso-points': '{points} QSO {points|point|points}',
  'cli.penalty': '{penalty} penalty',
  'cli.multipliers': '{count} {count|multiplier|multipliers}',
  'cli.bonus': '{bonus} bonus',
  'cli.dupe-of': 'duplicate of line {line}',
  'cli.invalid': 'invalid',
  'cli.qso-columns': 'Line|UTC|Call|Band|Mode|Received|Points|',
  'cli.result-general': 'Not scored. Choose one of its sessions with --session DAY.',
  'cli.result-unscored': 'Not scored. Choose the rules with --rules ID. hilltop check --help lists the IDs.',
  'cli.summary': '{count} logs',
  'cli.summary-columns': 'Call|Rules|Category|QSOs|Claimed|Score|Errors|Warnings|File',
} as const;

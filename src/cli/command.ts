/** What each file in commands/ exports as `command`. The file's name is the command's. */
export interface Command {
  usage: string;
  summary: string;
  /** One line of help for each option. */
  options: string[];
  /** Resolves to the exit code. An InputError ends the command with its message and exit code 2. */
  run(args: string[]): Promise<number>;
}

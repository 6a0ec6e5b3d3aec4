/** The file's name without its folder and extension. */
export function projectName(path: string): string {
  return path.replace(/^.*[\\/]|\.chalk$/g, '');
}

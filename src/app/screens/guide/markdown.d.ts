/** What scripts/markdown.ts makes of a page. */
declare module '*.md' {
  const page: { title: string; html: string };
  export default page;
}

// One call, written for curl, Python and C#.

/** @typedef {{url: string, body?: string, hasKey: boolean}} Call */

const JSON_TYPE = "application/json";
/** @param {string} body */
const typeOf = (body) => (/^\s*\{/.test(body) ? JSON_TYPE : "text/csv");
/** @param {string} text */
const forShell = (text) => `'${text.replaceAll("'", "'\\''")}'`;
// A JSON string is a string of Python and of C# too.
const literal = JSON.stringify;

/** @param {Call} call */
export function curl({ url, body, hasKey }) {
  const words = ["curl", /^[\w:/.-]+$/.test(url) ? url : forShell(url)];
  if (body !== undefined) words.push(`-H 'Content-Type: ${typeOf(body)}'`);
  if (hasKey) words.push('-H "X-API-Key: $API_KEY"');
  if (body !== undefined) words.push(typeOf(body) === JSON_TYPE ? "-d" : "--data-raw", forShell(body));
  return words.join(" ");
}

/** @param {Call} call */
export function python({ url, body, hasKey }) {
  const headers = [body !== undefined && `"Content-Type": "${typeOf(body)}"`, hasKey && '"X-API-Key": os.environ["API_KEY"]'];
  const isPlain = body !== undefined && !/'''|\\|'$/.test(body);
  return [
    hasKey && "import os",
    "from urllib.request import Request, urlopen\n",
    body !== undefined && `body = ${isPlain ? `'''${body}'''` : literal(body)}`,
    `request = Request(${literal(url)}, ${body === undefined ? "None" : "body.encode()"}, {${headers.filter(Boolean).join(", ")}})`,
    "print(urlopen(request).read().decode())",
  ].filter(Boolean).join("\n");
}

/** @param {Call} call */
export function csharp({ url, body, hasKey }) {
  const content = body !== undefined && `new StringContent(@"${body.replaceAll('"', '""')}", Encoding.UTF8, "${typeOf(body)}")`;
  return [
    "// using System; using System.Net.Http; using System.Text;",
    "var client = new HttpClient();",
    hasKey && 'client.DefaultRequestHeaders.Add("X-API-Key", Environment.GetEnvironmentVariable("API_KEY"));',
    content && `var body = ${content};`,
    `var response = await client.${content ? `PostAsync(${literal(url)}, body)` : `GetAsync(${literal(url)})`};`,
    "Console.WriteLine(await response.Content.ReadAsStringAsync());",
  ].filter(Boolean).join("\n");
}

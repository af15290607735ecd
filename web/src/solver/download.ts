// Fetches Python's files, inflating them as they arrive and reporting progress over all of them.

const GZIP_MAGIC = [0x1f, 0x8b];

export class Downloads {
  private expected = 0;
  private received = 0;
  private reported = 0;

  constructor(private readonly onProgress: (fraction: number) => void) {}

  async fetch(url: string, type = "application/octet-stream"): Promise<Response> {
    const response = await fetch(url);
    if (!response.ok || !response.body) throw new Error(`${url} answered ${response.status}`);
    this.expected += Number(response.headers.get("Content-Length"));

    const reader = response.body.getReader();
    const first = await reader.read();
    const pass = (next: typeof first, stream: ReadableStreamDefaultController): void => {
      if (next.done) stream.close();
      else stream.enqueue(next.value);
      this.count(next.value?.length ?? 0);
    };
    const bytes = new ReadableStream({
      start: (stream) => pass(first, stream),
      pull: async (stream) => pass(await reader.read(), stream),
    });
    const isPacked =
      first.value?.length && first.value.subarray(0, 2).every((b, i) => b === GZIP_MAGIC[i]);
    const body = isPacked ? bytes.pipeThrough(new DecompressionStream("gzip")) : bytes;
    return new Response(body, { headers: { "Content-Type": type } });
  }

  async bytes(url: string): Promise<Uint8Array> {
    return new Uint8Array(await (await this.fetch(url)).arrayBuffer());
  }

  private count(bytes: number): void {
    this.received += bytes;
    const fraction = Math.min(this.received / this.expected || 0, 1);
    // Each report makes the page render, which on a fast line would hold the download up.
    if (Math.abs(fraction - this.reported) < 0.1 && fraction < 1) return;
    if (fraction !== this.reported) this.onProgress(fraction);
    this.reported = fraction;
  }
}

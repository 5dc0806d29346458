import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { FileAccessError, type FileAccess } from '../../formats/fileAccess';
import type { FileCall, FileReply, FileRequest } from './protocol';

/** For a worker: the caller's files, reached by messages. */
export function remoteFiles(port: MessagePort): FileAccess {
  const ask = <Value>(call: FileCall) =>
    new Promise<Value>((resolve, reject) => {
      const { port1: replies, port2: replyPort } = new MessageChannel();
      replies.once('message', (reply: FileReply<Value>) => {
        replies.close();
        if (reply.ok) resolve(reply.value);
        else reject(new FileAccessError(reply.failure, reply.message));
      });
      port.postMessage({ type: 'file', call, replyPort } satisfies FileRequest, [replyPort]);
    });
  return {
    resolve: (from, path) => ask({ method: 'resolve', from, path }),
    status: (uri) => ask({ method: 'status', uri }),
    read: (uri) => ask({ method: 'read', uri }),
    siblings: (uri) => ask({ method: 'siblings', uri }),
  };
}

/** For the caller: answers a worker. Bytes are handed over, so `files` must not keep them. */
export async function answerFileRequest(
  { call, replyPort }: FileRequest,
  files: FileAccess,
): Promise<void> {
  const reply = (message: FileReply<unknown>, transfer: ArrayBuffer[] = []) =>
    replyPort.postMessage(message, transfer);
  try {
    const value = await (call.method === 'resolve'
      ? files.resolve(call.from, call.path)
      : files[call.method](call.uri));
    if (value instanceof Uint8Array) {
      const buffer = ownBuffer(value);
      reply({ ok: true, value: new Uint8Array(buffer) }, [buffer]);
    } else {
      reply({ ok: true, value });
    }
  } catch (error) {
    const failure = error instanceof FileAccessError ? error.failure : 'unreadable';
    reply({ ok: false, failure, message: error instanceof Error ? error.message : String(error) });
  }
}

/** A view of a larger buffer is copied, since others may still use the rest. */
function ownBuffer(bytes: Uint8Array): ArrayBuffer {
  const { buffer } = bytes;
  const isWhole = buffer instanceof ArrayBuffer && buffer.byteLength === bytes.byteLength;
  return isWhole && buffer.byteLength > 0 ? buffer : new Uint8Array(bytes).buffer;
}

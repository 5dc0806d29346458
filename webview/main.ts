acquireVsCodeApi().postMessage({ type: 'ready' });

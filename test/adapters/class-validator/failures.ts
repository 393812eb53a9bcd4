/** A Result's messages, each as its path and code. */
export const failures = (result) => result.messages.map(({ property, code }) => `${property}:${code}`);

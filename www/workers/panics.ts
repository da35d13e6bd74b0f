/** A panic in asynchronous Rust rejects no promise that anyone holds. This raises it as the
 * worker's error, which ends the connection. */
export function raisePanics(): void {
  self.addEventListener("unhandledrejection", ({ reason }) => reportError(reason));
}

/**
 * To find what is under the mouse, Monaco first draws any line that is due, which can replace the element that the
 * event is about. Its listener on the document then takes that element for one outside the editor, and cancels the
 * hover. Such an event is therefore kept from the document.
 */
export function keepHoverThroughRedraw(container: HTMLElement): void {
  container.addEventListener('mousemove', (event) => {
    if (event.target instanceof Node && !event.target.isConnected) event.stopPropagation();
  });
}

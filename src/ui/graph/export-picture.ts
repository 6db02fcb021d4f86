const PAINT = ['fill', 'stroke', 'stroke-width', 'stroke-dasharray', 'opacity'];
const TYPE = ['font-family', 'font-size', 'font-weight', 'font-style', 'text-anchor', 'text-decoration-line'];
const SCREEN_ONLY = ['class', 'role', 'tabindex', 'aria-pressed', 'aria-description', 'data-card'];
const PNG_SCALE = 2;
/** Chrome's canvas gives up not far beyond this. */
const LONGEST_PNG_SIDE = 8000;

/** The drawing as a file that needs no style sheet. The serializer escapes its text. */
export function svgFile(drawing: SVGSVGElement): Blob {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll('*');
  const styles = new Map<string, string>();
  drawing.querySelectorAll('*').forEach((element, index) => {
    const classes = `${element.closest('.card, .edge')?.getAttribute('class')} ${element.getAttribute('class')}`;
    if (!styles.has(classes)) styles.set(classes, styleOf(element));
    if (element.matches('.card-ring')) copies[index].remove();
    if (element.hasAttribute('class')) copies[index].setAttribute('style', styles.get(classes) ?? '');
    for (const name of SCREEN_ONLY) copies[index].removeAttribute(name);
  });

  const ground = document.createElementNS(copy.namespaceURI, 'rect');
  ground.setAttribute('width', '100%');
  ground.setAttribute('height', '100%');
  ground.setAttribute('fill', getComputedStyle(drawing).backgroundColor);
  copy.prepend(ground);
  return new Blob([new XMLSerializer().serializeToString(copy)], { type: 'image/svg+xml' });
}

function styleOf(element: Element): string {
  const style = getComputedStyle(element);
  const names = element instanceof SVGTextContentElement ? [...PAINT, ...TYPE] : PAINT;
  return names.map((name) => `${name}:${style.getPropertyValue(name)}`).join(';');
}

export async function pngFile(drawing: SVGSVGElement): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svgFile(drawing));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(PNG_SCALE, LONGEST_PNG_SIDE / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(Math.ceil(image.width * scale), Math.ceil(image.height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

"""Where laid-out texts lie, to find those that are cut off or that overlap."""

from PySide6.QtCore import QRectF


def box_of(text):
    """From the top of the capitals to the foot of the descenders."""
    face = text.face
    length, inset, depth = face.width(text.text), (face.line - face.size) / 2, 0.98 * face.size
    if text.turned:
        return QRectF(text.x + inset, text.y - length, depth, length)
    return QRectF(text.x, text.y + inset, length, depth)


def faults(boxes, within):
    """`boxes` are pairs of a name and a rectangle."""
    room = within.adjusted(-0.1, -0.1, 0.1, 0.1)
    boxes = [(name, box) for name, box in boxes if not box.isEmpty()]
    cut = [f"{name} is cut off" for name, box in boxes if not room.contains(box)]
    boxes.sort(key=lambda named: named[1].top())
    for index, (name, box) in enumerate(boxes):
        for other, its in boxes[index + 1 :]:
            if its.top() >= box.bottom():
                break
            cut += [f"{name} overlaps {other}"] * box.intersects(its)
    return cut


def texts_of(frame):
    return [*frame.texts, *(text for entry in frame.legend for text in entry.texts)]


def frame_faults(frame, width, height):
    boxes = [(repr(text.text), box_of(text)) for text in texts_of(frame)]
    boxes += [("a legend sample", entry.sample.rect) for entry in frame.legend]
    shortened = [f"{t.text!r} is shortened" for t in frame.texts if t.text.endswith("…")]
    return shortened + faults([*boxes, ("the data", frame.plot.rect)], QRectF(0, 0, width, height))

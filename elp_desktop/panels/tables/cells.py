"""How a table's cell is drawn and edited."""

from PySide6.QtCore import QAbstractItemModel, Qt
from PySide6.QtGui import QColor, QPainter, QPen
from PySide6.QtWidgets import QComboBox, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from elp_desktop.look import colours
from elp_desktop.panels.editors import make_combo
from elp_desktop.panels.tables.model import GridModel, Index

_MOST_OPTIONS = 3_000


class CellDelegate(QStyledItemDelegate):
    """Every value is edited as text, with a list to pick from where there is one."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.save()
            painter.setPen(QPen(QColor(colours().accent), 2))
            painter.drawRect(option.rect.adjusted(1, 1, -1, -1))
            painter.restore()

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        model = index.model()
        assert isinstance(model, GridModel)
        options = model.grid.columns[index.column()].kind.options
        if not 0 < len(options) <= _MOST_OPTIONS:
            return super().createEditor(parent, option, index)
        combo = make_combo(parent)
        combo.addItems(options)
        combo.view().setMinimumWidth(combo.sizeHint().width() + 30)
        combo.activated.connect(lambda: self.commitData.emit(combo))
        return combo

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if isinstance(editor, QComboBox) and (line := editor.lineEdit()):
            editor.setCurrentIndex(editor.findText(text := index.data(Qt.ItemDataRole.EditRole)))
            line.setText(text)
            line.selectAll()
        else:
            super().setEditorData(editor, index)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QComboBox):
            model.setData(index, editor.currentText())
        else:
            super().setModelData(editor, model, index)

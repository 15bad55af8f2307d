#include "ui/review/unit_filter_bar.h"

#include "core/data/station.h"

namespace lg {
namespace {

enum class Shown {
    All,
    Flagged,
    Undecided,
    Unlabelled,
    Bad,
    Good,
    Contradicted,
    Unusable,
    OutsideLimits
};

struct UnitFilter
{
    SharedUnitBoard board;
    Shown shown;
    QString search;
    std::optional<QString> product;
    std::optional<QString> lot;
    std::optional<QString> fault;
    /// By the test's UUID.
    QHash<QString, QString> decidedFaults;
    Stretch period;
    std::shared_ptr<const Rows> selection;

    bool operator()(std::size_t row) const
    {
        const UnitTable& units = *board->units;
        if ((product && units.product(row) != *product) || (lot && units.lot(row) != *lot) ||
            !period.contains(units.testedAt(row)) || !isShown(row) ||
            (fault && faultOf(row) != *fault) ||
            (selection && !std::ranges::binary_search(*selection, row)))
            return false;
        if (search.isEmpty() || units.name(row).contains(search, Qt::CaseInsensitive))
            return true;
        const Opinions* opinions = board->opinionsOf(row);
        return opinions && (opinions->current().faultCode + '\n' + opinions->current().note)
                               .contains(search, Qt::CaseInsensitive);
    }

    QString faultOf(std::size_t row) const
    {
        if (const Opinions* opinions = board->opinionsOf(row))
            return opinions->current().faultCode;
        return board->isDecided(row) ? decidedFaults.value(board->units->at(row).uuid) : QString();
    }

    bool isShown(std::size_t row) const
    {
        switch (shown) {
        case Shown::All:
            break;
        case Shown::Flagged:
            return board->verdictOf(row) != Verdict::Pass;
        case Shown::Undecided:
            return !board->isDecided(row);
        case Shown::Unlabelled:
            return board->qualityOf(row) == Quality::None;
        case Shown::Bad:
            return board->qualityOf(row) == Quality::Bad;
        case Shown::Good:
            return board->qualityOf(row) == Quality::Good;
        case Shown::Unusable:
            return !board->isUsable(row);
        case Shown::OutsideLimits:
            return board->units->gradeAt(row).outsideLimits;
        case Shown::Contradicted:
            return board->verdictOf(row) != Verdict::Unscored &&
                   board->qualityOf(row) ==
                       (board->verdictOf(row) == Verdict::Pass ? Quality::Bad : Quality::Good);
        }
        return true;
    }
};

std::optional<QString> valueChosenIn(const QComboBox* box)
{
    return box->currentData().isValid() ? std::optional(box->currentData().toString())
                                        : std::nullopt;
}

void offerValues(QComboBox* box, const QString& all, const QStringList& values, int fewest = 2)
{
    QList<std::pair<QString, QVariant>> items{{all, {}}};
    for (const QString& value : values)
        items.emplace_back(value, value);
    fillCombo(box, items);
    box->setVisible(values.size() >= fewest);
}

} // namespace

UnitFilterBar::UnitFilterBar(Session& session, QLabel* count) : m_session(session)
{
    m_search->setClearButtonEnabled(true);
    m_show->addItems({tr("All units"), tr("Flagged"), tr("No decision yet"), tr("No label yet"),
                      tr("Labelled bad"), tr("Labelled good"), tr("Label contradicts verdict"),
                      tr("Not usable"), tr("Outside a limit")});
    m_period->addItem(titleOf(Span::All), int(Span::All));
    for (const Word<Span>& span : wordsFor(Span()).first(int(Span::All)))
        m_period->addItem(titleOf(span.value), int(span.value));
    m_selection->setToolTip(tr("Show all units again"));
    m_selection->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setLayout(makeColumn({makeRow({{m_search, 1}, count}), makeRow({{m_show, 3}, {m_period, 2}}),
                          makeRow({{m_product, 1}, {m_lot, 1}, {m_fault, 1}}), m_selection}));

    connect(m_search, &QLineEdit::textChanged, this, &UnitFilterBar::changed);
    for (QComboBox* box : findChildren<QComboBox*>()) {
        box->setMaximumWidth(QWIDGETSIZE_MAX);
        connect(box, &QComboBox::currentIndexChanged, this, &UnitFilterBar::changed);
    }
    connect(m_selection, &QPushButton::clicked, &session, &Session::clearSelection);
    connect(&session, &Session::selectionChanged, this, &UnitFilterBar::showSelection);
    showSelection();
}

void UnitFilterBar::showSelection()
{
    const Session::Selection& selection = m_session.selection();
    m_selection->setText(QString(selection.title).replace('&', "&&") + "   ✕");
    m_selection->setVisible(selection.rows != nullptr);
    // So that the list has all that the figure counted.
    if (const QSignalBlocker quiet(this); selection.rows) {
        m_search->clear();
        for (QComboBox* box : findChildren<QComboBox*>())
            box->setCurrentIndex(0);
    }
    Q_EMIT changed();
}

void UnitFilterBar::refresh()
{
    const SharedUnitBoard board = m_session.boardAs<UnitBoard>();
    offerValues(m_product, tr("All products"), board->units->products());
    offerValues(m_lot, tr("All lots"), board->units->lots());
    offerValues(m_fault, tr("All faults"), board->faultCodes(), 1);
    if (!board->actions->faultCodes.isEmpty())
        m_session.read(
            m_job,
            [board](Workspace& workspace, const Progress&) {
                return decidedFaultsOf(workspace, board->dataset.name);
            },
            [this](const QHash<QString, QString>& faults) {
                if (std::exchange(m_decidedFaults, faults) != faults && valueChosenIn(m_fault))
                    Q_EMIT changed();
            });
}

std::function<bool(std::size_t)> UnitFilterBar::filter() const
{
    const SharedUnitBoard board = m_session.boardAs<UnitBoard>();
    const Stretch period =
        board->plantTime.periodOf(Span(m_period->currentData().toInt()), secondsNow());
    return UnitFilter{board,
                      Shown(m_show->currentIndex()),
                      m_search->text().trimmed(),
                      valueChosenIn(m_product),
                      valueChosenIn(m_lot),
                      valueChosenIn(m_fault),
                      m_decidedFaults,
                      period,
                      m_session.selection().rows};
}

} // namespace lg

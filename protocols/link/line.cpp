#include "protocols/link/line.h"

#include "protocols/link/transactor.h"

namespace flowsmith {

QString withUnknownOutcome(const QString &message)
{
    return message + ' ' + Tr::tr("The meter may have carried the command out, so it was not sent again.");
}

Line::Line(std::unique_ptr<Stream> stream, const LineSettings &settings, DialectOf dialectOf)
    : m_transactor(std::make_unique<Transactor>(std::move(stream), settings, dialectOf))
{}

Line::~Line() = default;

Result<QByteArray> Line::transact(const Connection &meter, const Request &request)
{
    return m_transactor->transact(meter, request);
}

Result<> Line::send(const Connection &meter, const Request &request)
{
    return m_transactor->send(meter, request);
}

Result<> Line::keepAlive()
{
    return m_transactor->wire().keepAlive();
}

void Line::noteChange()
{
    m_transactor->noteChange();
}

Watchdog Line::setWatchdog(Watchdog watchdog)
{
    return m_transactor->setWatchdog(std::move(watchdog));
}

qint64 Line::breaks() const
{
    return m_transactor->breaks();
}

qint64 Line::doubts() const
{
    return m_transactor->wire().company().doubts();
}

void Line::awaitStragglers(bool isPuzzling)
{
    m_transactor->awaitStragglers(isPuzzling);
}

QStringList Line::takeNotices()
{
    return m_transactor->takeNotices();
}

void Line::notify(const QString &notice)
{
    m_transactor->notify(notice);
}

Result<> Line::mayAskAgain(const Connection &meter)
{
    return m_transactor->mayAskAgain(meter);
}

int Line::mostRetries(const Connection &meter)
{
    return m_transactor->patienceWith(meter).mostRetries();
}

bool Line::hasCompany() const
{
    return m_transactor->wire().company().isNoticed();
}

bool Line::isCrowded() const
{
    return m_transactor->wire().company().isPolling();
}

Error Line::blamingCompany(Error error) const
{
    return m_transactor->blamingCompany(std::move(error));
}

Clock &Line::clock()
{
    return m_transactor->clock();
}

LineMonitor &Line::monitor()
{
    return m_transactor->monitor();
}

const LineMonitor &Line::monitor() const
{
    return m_transactor->monitor();
}

Cancellation &Line::cancellation()
{
    return m_transactor->cancellation();
}

Result<QByteArray> Line::overhear(const Connection &line, TimePoint deadline)
{
    return m_transactor->wire().overhear(line, deadline);
}

Result<QByteArray> Line::collect(const Connection &meter, TimePoint deadline)
{
    return m_transactor->wire().collect(meter, deadline);
}

Error Channel::neverAgrees() const
{
    return m_line->blamingCompany(
        {ErrorKind::Garbled, Tr::tr("%1 never gives the same answer twice. Check the cable and the speed.")
                                 .arg(m_connection.toString())});
}

} // namespace flowsmith

#pragma once

#include "core/model/clock.h"
#include "core/model/error.h"

#include <QObject>
#include <memory>

namespace flowsmith {

/// A serial port made of software: another program opens path(), and we are the far end.
/// Where the system is not POSIX, open() fails.
class PseudoTerminal : public QObject
{
    Q_OBJECT

public:
    static Result<std::unique_ptr<PseudoTerminal>> open();
    ~PseudoTerminal() override;

    QString path() const { return m_path; }
    void write(QByteArrayView bytes);

signals:
    void received(const QByteArray &bytes, flowsmith::TimePoint time);

private:
    PseudoTerminal() = default;
    void makeReadyForNextClient() const;
    void readAvailable();

    int m_master = -1;
    int m_slave = -1;
    QString m_path;
};

} // namespace flowsmith

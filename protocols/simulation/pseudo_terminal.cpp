#include "protocols/simulation/pseudo_terminal.h"

#include <QSocketNotifier>
#include <QTimer>
#include <array>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>
#endif

namespace flowsmith {

#ifdef Q_OS_UNIX

Result<std::unique_ptr<PseudoTerminal>> PseudoTerminal::open()
{
    std::unique_ptr<PseudoTerminal> terminal(new PseudoTerminal);
    const int master = terminal->m_master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0) {
        terminal->m_path = QString::fromLocal8Bit(ptsname(master));
        // Holding the near end open keeps the line up between two clients.
        terminal->m_slave = ::open(qPrintable(terminal->m_path), O_RDWR | O_NOCTTY | O_CLOEXEC);
    }
    termios settings{};
    if (terminal->m_slave < 0 || tcgetattr(terminal->m_slave, &settings) != 0)
        return fail(ErrorKind::NoPort, Tr::tr("Cannot create a pseudo-terminal: %1.").arg(qt_error_string()));
    cfmakeraw(&settings);
    tcsetattr(terminal->m_slave, TCSANOW, &settings);

    auto *notifier = new QSocketNotifier(master, QSocketNotifier::Read, terminal.get());
    connect(notifier, &QSocketNotifier::activated, terminal.get(), &PseudoTerminal::readAvailable);
    // For a client that is killed before it has sent anything.
    auto *timer = new QTimer(terminal.get());
    timer->callOnTimeout(terminal.get(), &PseudoTerminal::makeReadyForNextClient);
    timer->start(std::chrono::milliseconds(100));
    return terminal;
}

PseudoTerminal::~PseudoTerminal()
{
    delete findChild<QSocketNotifier *>();
    for (const int descriptor : {m_slave, m_master}) {
        if (descriptor >= 0)
            ::close(descriptor);
    }
}

void PseudoTerminal::write(QByteArrayView bytes)
{
    // As on a wire, what nobody reads is lost.
    if (::write(m_master, bytes.data(), std::size_t(bytes.size())) < bytes.size())
        tcflush(m_slave, TCIFLUSH);
}

/// A client that is killed leaves its exclusive mode and its settings behind.
void PseudoTerminal::makeReadyForNextClient() const
{
    ioctl(m_slave, TIOCNXCL);
    // A pseudo-terminal ignores parity, and the C library fails a client that asks for it unless something
    // else changes too. Every client clears this flag, which has no effect here.
    if (termios settings{}; tcgetattr(m_slave, &settings) == 0 && !(settings.c_iflag & IGNBRK)) {
        settings.c_iflag |= IGNBRK;
        tcsetattr(m_slave, TCSANOW, &settings);
    }
}

void PseudoTerminal::readAvailable()
{
    const TimePoint now = systemClock().now();
    makeReadyForNextClient();
    std::array<char, 4096> buffer{};
    if (const auto count = ::read(m_master, buffer.data(), buffer.size()); count > 0)
        emit received(QByteArray(buffer.data(), count), now);
}

#else

Result<std::unique_ptr<PseudoTerminal>> PseudoTerminal::open()
{
    return fail(ErrorKind::BadInput,
                Tr::tr("This system has no pseudo-terminals. Use --listen 127.0.0.1:PORT."));
}

PseudoTerminal::~PseudoTerminal() = default;
void PseudoTerminal::write(QByteArrayView) {}
void PseudoTerminal::makeReadyForNextClient() const {}
void PseudoTerminal::readAvailable() {}

#endif

} // namespace flowsmith

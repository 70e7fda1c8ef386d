#include "app/catalog/built_in_catalog.h"
#include "core/store/logbook.h"
#include "ui/backup/backup_editor.h"
#include "ui/demo/demo_site.h"
#include "ui/language/language.h"
#include "ui/shell/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QPointer>
#include <csignal>

namespace {

using namespace flowsmith;

volatile std::sig_atomic_t interrupted = 0;

void describeOptions(QCommandLineParser &parser)
{
    parser.setApplicationDescription("Commission, back up and read out flow meters.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"demo", "Open the demo site, with four simulated meters."});
    parser.addPositionalArgument("backup", "A backup file to open.", "[BACKUP...]");
}

/// Help and version need no display.
bool onlyPrints(const QStringList &arguments)
{
    return std::ranges::any_of(QStringList{"-h", "--help", "-v", "--version"},
                               [&](const QString &option) { return arguments.contains(option); });
}

/// Ctrl-C and a kill leave through the destructors, which end every test mode.
void quitOnSignals(QTimer &watch)
{
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int) { interrupted = 1; });
    watch.callOnTimeout([] {
        if (interrupted)
            QCoreApplication::exit(1);
    });
    watch.start(250ms);
}

} // namespace

int main(int argc, char *argv[])
{
    QCoreApplication::setApplicationName("flowsmith");
    QCoreApplication::setApplicationVersion(FLOWSMITH_VERSION);
    QCommandLineParser parser;
    describeOptions(parser);
    if (onlyPrints(QStringList(argv + 1, argv + argc))) {
        const QCoreApplication console(argc, argv);
        parser.process(console);
        return 0;
    }
    const QApplication application(argc, argv);
    QApplication::setDesktopFileName("org.flowsmith.Flowsmith");
    parser.process(application);

    ui::installPreferredLanguage();
    const BuiltInCatalog catalog;
    QPointer<ui::MainWindow> shown;
    const auto logbook = std::make_shared<Logbook>([&shown](const Error &problem) {
        QMetaObject::invokeMethod(
            qApp,
            [&shown, problem] {
                if (shown)
                    shown->report(problem);
            },
            Qt::QueuedConnection);
    });
    ui::Workspace workspace(catalog, logbook);
    ui::MainWindow window(workspace);
    shown = &window;
    window.show();
    if (parser.isSet("demo"))
        ui::openDemoSite(window);
    for (const QString &path : parser.positionalArguments())
        ui::openBackupFile(window, path);
    QTimer signalWatch;
    quitOnSignals(signalWatch);
    return QApplication::exec();
}

#include "ui/shell/contents.h"

#include "ui/archives/archives_page.h"
#include "ui/backup/backup_editor.h"
#include "ui/backup/backup_page.h"
#include "ui/backup/compare_page.h"
#include "ui/demo/demo_site.h"
#include "ui/listen/listen_page.h"
#include "ui/logbook/history_page.h"
#include "ui/pages/action_page.h"
#include "ui/pages/overview_page.h"
#include "ui/pages/traffic_page.h"
#include "ui/panels/panels.h"
#include "ui/parameters/parameters_page.h"
#include "ui/procedures/meter_capabilities.h"
#include "ui/procedures/procedures_page.h"
#include "ui/shell/connect_dialog.h"
#include "ui/shell/start_page.h"
#include "ui/site/scan_dialog.h"
#include "ui/site/site_page.h"
#include "ui/trends/live_trend_page.h"
#include "ui/trends/recording_page.h"
#include "ui/visit/visit_page.h"

namespace flowsmith::ui {
namespace {

template <typename Kind, typename Subject>
Page *create(Subject &subject)
{
    return new Kind(subject);
}

MeterPageEntry panelEntry(DevicePanel panel)
{
    switch (panel) {
    case DevicePanel::Login:
        return {"access", Tr::tr("Login"), createAccessPanel};
    case DevicePanel::Batches:
        return {"batch", Tr::tr("Batches"), createBatchPanel};
    case DevicePanel::Regulator:
        return {"regulator", Tr::tr("Regulator"), createRegulatorPanel};
    case DevicePanel::Keypad:
        return {"keypad", Tr::tr("Keypad and signal"), createKeypadPanel};
    case DevicePanel::Display:
        return {"display", Tr::tr("Display"), createDisplayPanel};
    case DevicePanel::Dosing:
        break;
    }
    return {"dosing", Tr::tr("Dosing"), createDosingPanel};
}

} // namespace

QList<MeterPageEntry> meterPages(const Meter &meter)
{
    const Profile &profile = meter.profile();
    QList<MeterPageEntry> pages{{"overview", Tr::tr("Overview"), create<OverviewPage, Meter>}};
    if (!profile.parameters.isEmpty())
        pages.append({"parameters", Tr::tr("Parameters"), create<ParametersPage, Meter>});
    std::ranges::transform(capabilitiesOf(meter).panels, std::back_inserter(pages), panelEntry);
    pages.append({"visit", Tr::tr("Visit"), create<VisitPage, Meter>});
    pages.append({"procedures", Tr::tr("Procedures"), create<ProceduresPage, Meter>});
    if (!profile.actions.isEmpty())
        pages.append({"commands", Tr::tr("Commands"), create<CommandsPage, Meter>});
    if (!profile.archives.isEmpty())
        pages.append({"archives", Tr::tr("Archives"), create<ArchivesPage, Meter>});
    if (!profile.parameters.isEmpty())
        pages.append({"backup", Tr::tr("Backup"), create<BackupPage, Meter>});
    pages.append({"traffic", Tr::tr("Traffic"), create<TrafficPage, Meter>});
    return pages;
}

QList<SitePageEntry> sitePages()
{
    return {
        {"start", Tr::tr("Start"), "home", create<StartPage, Workspace>},
        {"trends", Tr::tr("Trends"), "trend", create<LiveTrendPage, Workspace>},
        {"site", Tr::tr("Site"), "site", create<SitePage, Workspace>},
        {"history", Tr::tr("History"), "history", create<HistoryPage, Workspace>},
    };
}

QList<StartEntry> startEntries()
{
    return {
        {"connect", Tr::tr("Connect to a meter…"), Tr::tr("Over RS-485, a HART modem or the network."),
         "connect", QKeySequence::New, [](Navigator &navigator) { ConnectDialog(navigator).exec(); }},
        {"scan", Tr::tr("Find meters…"), Tr::tr("When all you know is the port."), "search",
         Qt::CTRL | Qt::SHIFT | Qt::Key_F, [](Navigator &navigator) { ScanDialog(navigator).exec(); }},
        {"listen",
         Tr::tr("Listen to a line"),
         Tr::tr("See what the control system gets, without sending."),
         "record",
         {},
         openListenPage},
        {"demo",
         Tr::tr("Try the demo site"),
         Tr::tr("Four simulated meters. No hardware needed."),
         "play",
         {},
         openDemoSite},
        {"openSiteList",
         Tr::tr("Open a site list…"),
         Tr::tr("Back up, compare or restore many meters at once."),
         "site",
         {},
         chooseSiteList},
        {"openBackup", Tr::tr("Open a backup…"), Tr::tr("Read and edit settings without the meter."), "open",
         QKeySequence::Open, chooseBackupFile},
        {"compareBackups",
         Tr::tr("Compare two backups…"),
         Tr::tr("See what has changed, side by side."),
         "compare",
         {},
         compareBackupFiles},
        {"openRecording",
         Tr::tr("Open a recording…"),
         Tr::tr("Look through recorded values as a trend."),
         "trend",
         {},
         chooseRecording},
    };
}

} // namespace flowsmith::ui

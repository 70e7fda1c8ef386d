#pragma once

#include "protocols/meters/tds100/ring.h"

#include <memory>

namespace flowsmith::tds100 {

/// Opens archives in the layout that the meter's firmware has.
class Archives
{
public:
    /// `layout` is the connection's option.
    Archives(Registers &registers, QString layout)
        : m_registers(registers)
        , m_layout(std::move(layout))
    {}

    Result<std::unique_ptr<ArchiveReader>> open(const ArchiveInfo &archive);

    /// The firmware shows in where it keeps its archives. False too where they hold no date yet.
    Result<bool> isTuf2000m();
    /// A TUF-2000M also shows by lacking the register of the instrument's type.
    void beginWithFirmware(bool lacksTypeRegister)
    {
        m_lacksTypeRegister = lacksTypeRegister;
        m_isTuf2000m.reset();
    }

private:
    /// From worst to best.
    enum class Evidence { Foreign, Empty, Dated };

    Result<QString> layout();
    Result<Evidence> examine(const QString &layout);

    Registers &m_registers;
    QString m_layout;
    bool m_lacksTypeRegister = false;
    std::optional<bool> m_isTuf2000m;
};

} // namespace flowsmith::tds100

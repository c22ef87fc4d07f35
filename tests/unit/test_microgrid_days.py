"""Days as meters, markets and spreadsheets write them."""

from datetime import date

import numpy as np
import pandas as pd
import pytest
from messages import mentions, naming
from numpy.testing import assert_allclose, assert_array_equal
from plain import ROOT

import swarmfront as sf
from swarmfront.problems.microgrid.day import read_day
from swarmfront.problems.microgrid.remarks import Remarks

DAYS = ROOT / "tests/data/days"
KW = pd.read_csv(DAYS / "day-kw.csv")
CURVES = ["wind", "solar", "load"]


@pytest.fixture
def read(tmp_path):
    def read_text(text, wanted=None, columns=None, currency=None):
        text = text if isinstance(text, str) else text.to_csv(index=False)
        (tmp_path / "day.csv").write_text(text, encoding="utf-8")
        remarks = Remarks()
        day = read_day(tmp_path / "day.csv", wanted, columns, currency, remarks)
        day.said, day.doubts = " ".join(remarks.notes), " ".join(remarks.doubts)
        return day

    return read_text


def assert_is_the_day(day):
    for name in CURVES:
        assert_allclose(day[name], KW[name], rtol=1e-9, err_msg=name)


def series(minutes=60, days=1, start="2024-05-12", zone=None):
    """The curves are those of KW on 12 May, and twice as high on other days."""
    times = pd.date_range(start, periods=days * 1440 // minutes, freq=f"{minutes}min", tz=zone)
    frame = KW.loc[times.hour, CURVES].reset_index(drop=True)
    return times, frame.mul(np.where(times.strftime("%m%d") == "0512", 1, 2), axis=0)


def table(frame, **columns):
    return pd.concat([pd.DataFrame(columns), frame], axis=1)


def test_the_same_day_costs_the_same_however_it_is_written():
    clean, in_mw = (sf.get_problem("microgrid", day=DAYS / f"day-{u}.csv") for u in ("kw", "mw"))
    with pytest.warns(RuntimeWarning, match=naming("EUR", "RMB")):
        quarters = sf.get_problem("microgrid", day=DAYS / "day-quarter-hours.csv")
    assert clean.identity() == in_mw.identity() == quarters.identity()
    assert in_mw.pareto_front(2)[-1, 0] == pytest.approx(374.47, abs=0.005)
    assert "'Temperature [C]'" in " ".join(quarters.notes)


def test_a_missing_source_gives_nothing(read):
    day = read_day(DAYS / "day-no-wind.csv")
    assert not day["wind"].any() and day["solar"].tolist() == KW.solar.tolist()
    assert not read(KW[["hour", "load"]])["solar"].any()
    windy = read(KW.rename(columns={"wind": "Wind speed (m/s)"}))
    assert not windy["wind"].any()
    assert mentions(windy.doubts, "Wind speed (m/s)")


@pytest.mark.parametrize(
    ("above", "factor"),
    [
        ("Hour,WT,PV,Demand", 1),
        ("t,P_wind,P_pv,P_load", 1),
        ("hour,wind_production,pv_production,consumption", 1),
        ("HE,WindMW,SolarMW,LoadMW", 1e-3),
        ("hour,wind_w,pv_w,load_w", 1e3),
        ("hour,Wind (MWh),Solar (MWh),Load (MWh/h)", 1e-3),
        ("hour,wind in megawatts,solar in megawatts,load in megawatts", 1e-3),
        ("Stunde,Windleistung [W],Solarproduktion [W],Hausverbrauch [W]", 1e3),
        ("时间,风电(兆瓦),光伏(兆瓦),负荷(兆瓦)", 1e-3),
        ("hour,DE_wind_onshore_actual,Generic flat plate PV Power Output,AC Primary Load", 1),
        ("hour,wind,solar,load\n,[W],[W],[W]", 1e3),
        ("hour,wind,solar,load\n# h,MW,MW,MW", 1e-3),
        ("# hour,wind,solar,load\nh,MW,MW,MW", 1e-3),
        (",MW,MW,MW\nhour,wind,solar,load", 1e-3),
        ("All values in MW\nhour,wind,solar,load", 1e-3),
        ("# Unit: W\nhour,wind,solar,load", 1e3),
        ("Wind and solar at the 5 MW site\nhour,wind,solar,load", 1),
        ("Site,Latitude,Longitude,Height\nA,36.1,-79.9,273\n\nhour,wind,solar,load", 1),
    ],
)
def test_titles_and_units(read, above, factor):
    rows = KW.assign(**{name: KW[name] * factor for name in CURVES})
    assert_is_the_day(read(f"{above}\n{rows.to_csv(index=False, header=False)}"))


@pytest.mark.parametrize(
    "form",
    [
        *("%Y-%m-%d %H:%M", "%Y-%m-%dT%H:%M:%S+02:00", "%Y-%m-%dT%H:%M:%S.000Z", "%d.%m.%Y %H:%M"),
        *("%m/%d/%Y %I:%M:%S %p", "%d/%m/%y %H:%M", "%d-%b-%Y %H:%M", "%b %d %I:%M %p"),
        *("%Y%m%d:%H%M", "%Y%m%d%H%M", "%Y/%m/%d %H:%M", "%a %b %d %H:%M:%S %Y", "%H:%M %d.%m.%Y"),
        *("%d.%m.%Y %H:%M - %d.%m.%Y %H:%M", "%Y年%m月%d日 %H:%M", "%B %d, %Y %H:%M"),
    ],
)
def test_timestamps(read, form):
    times, frame = series(30, 3, "2024-05-11")
    text = table(frame, Timestamp=times.strftime(form)).to_csv(index=False)
    assert_is_the_day(read(f"Exported by the meter\nLatitude,36.1\n{text}", "2024-05-12"))


TIMES, FRAME = series(15, 3, "2024-05-11")
ENDS, DATES = TIMES + pd.Timedelta("15min"), TIMES.strftime("%Y-%m-%d")
SINCE_1900 = (TIMES - pd.Timestamp("1899-12-30")) / pd.Timedelta("1D")
MINUTES = TIMES.hour * 60 + TIMES.minute


@pytest.mark.parametrize(
    ("columns", "wanted"),
    [
        ({"": TIMES}, date(2024, 5, 12)),
        ({"time": ENDS}, "05-12"),
        ({"end": ENDS, "start": TIMES}, "2024-05-12"),
        ({"utc_timestamp": TIMES - pd.Timedelta("2h"), "local": TIMES}, "2024-05-12"),
        ({"Date": DATES, "Time": TIMES.strftime("%H:%M")}, "2024-05-12"),
        ({"Date": DATES, "Time": ENDS.strftime("%H:%M")}, "2024-05-12"),
        ({"Date": DATES.where(MINUTES == 0, ""), "Time": TIMES.strftime("%H%M")}, "2024-05-12"),
        ({"Date": DATES, "Settlement period": MINUTES // 15 + 1}, "2024-05-12"),
        ({"Date": DATES, "Hour": TIMES.hour + 1, "Interval": TIMES.minute // 15 + 1}, "2024-05-12"),
        ({k: getattr(TIMES, k) for k in ("year", "month", "day", "hour", "minute")}, "2024-05-12"),
        ({k: getattr(TIMES, k) for k in ("month", "day", "hour", "minute")}, "2024-05-12"),
        ({"timestamp": TIMES.as_unit("s").astype(int)}, "2024-05-12"),
        ({"time": SINCE_1900}, "2024-05-12"),
        ({"date": SINCE_1900.astype(int), "hour": MINUTES / 60}, "2024-05-12"),
        ({"hour": np.arange(288) / 4}, 2),
        ({"time (min)": np.arange(288) * 15}, "2"),
        ({"time": TIMES.strftime("%H:%M")}, 2),
        ({"day": TIMES.day, "hour": MINUTES / 60}, 12),
    ],
)
def test_ways_to_tell_the_time(read, columns, wanted):
    assert_is_the_day(read(table(FRAME, **columns), wanted))


@pytest.mark.parametrize(
    "hours",
    [
        [f"{h:02}:00-{h + 1:02}:00" for h in range(24)],
        [f"{h}-{h + 1}" for h in range(24)],
        [f"{h + 1}:00" for h in range(24)],
        [f"{(h + 11) % 12 + 1} {'AM' if h < 12 else 'PM'}" for h in range(24)],
        [f"HE{h + 1:02}" for h in range(24)],
        np.arange(24) / 24,
    ],
)
def test_hours(read, hours):
    assert_is_the_day(read(KW.assign(hour=hours)))


def test_other_shapes_of_a_table(read):
    assert_is_the_day(read(KW[CURVES]))
    assert_is_the_day(read(KW.T.to_csv(header=False)))
    assert_is_the_day(read(KW.to_csv(index=False) + "Total,1,2,3\nSource: the meter\n"))
    assert_is_the_day(read(KW.assign(load=[f"{kw / 1000:.4f} MW" for kw in KW.load])))
    assert_is_the_day(read(table(FRAME, time=TIMES)[96:193]))


def test_a_year_needs_a_date(read):
    times, frame = series(60, 366, "2024-01-01")
    year = table(frame, date=times.strftime("%d/%m/%Y"), hour=times.hour + 1)
    assert_is_the_day(read(year, "2024-05-12"))
    assert_is_the_day(read(frame, 133))
    with pytest.raises(ValueError, match=naming(366, "2024-01-01", "2024-12-31", "--date")):
        read(year)
    with pytest.raises(ValueError, match=naming("2023-05-12")):
        read(year, "2023-05-12")


def test_a_local_day_in_utc_keeps_its_order_and_its_tariff(read, tmp_path):
    day = read(table(KW[CURVES], time=series(zone="Europe/Berlin")[0].tz_convert("UTC")))
    assert_is_the_day(day)
    problem = sf.get_problem("microgrid", day=tmp_path / "day.csv")
    assert problem.schedule(np.zeros(48)).hour.tolist() == [22, 23, *range(22)]
    assert_array_equal(problem.day["buy"], np.roll(sf.get_problem("microgrid").day["buy"], 2))


@pytest.mark.parametrize("form", ["%Y-%m-%d %H:%M%z", "%Y-%m-%d %H:%M"])
@pytest.mark.parametrize(("start", "load"), [("2024-03-31", 85.4), ("2024-10-27", 82.8)])
def test_the_days_on_which_clocks_change(read, form, start, load):
    times, frame = series(60, 2, start, "Europe/Berlin")
    day = read(table(frame, time=times.strftime(form)), start)
    assert day["load"][1:4].tolist() == [90.8, load, 80] and "hour 2" in day.doubts


def test_steps_are_averaged_and_energy_becomes_power(read):
    times, frame = series(15)
    frame.load += np.tile([-3, 1, 0, 2], 24)
    assert_is_the_day(read(table(frame, time=times)))
    assert_is_the_day(read(table((frame / 4).add_suffix(" (kWh)"), time=times)))
    assert_is_the_day(read(table((frame * 250).add_suffix("_Wh"), time=times)))


def test_gaps(read):
    whole = table(FRAME, time=TIMES).astype({"load": object})
    whole.loc[[3, 101], "load"] = "n/a", ""
    day = read(whole.drop([10, 11, 12, 13, 14, 15, 110]), "2024-05-12")
    assert_is_the_day(day)
    assert mentions(day.doubts, "'load'", "hour 1, 3")
    with pytest.raises(ValueError, match=naming("hour 3", "2024-05-11")):
        read(whole.drop(range(12, 16)), "2024-05-11")
    whole.loc[120, "solar"] = -999
    with pytest.raises(ValueError, match=naming("row 122", "column 3", "solar", -999)):
        read(whole, "2024-05-12")


def test_what_an_idle_inverter_draws_is_load(read):
    day = read(KW.assign(solar=KW.solar.replace(0, -0.5)))
    assert day["solar"][0] == 0 and day["load"][0] == 52.2
    assert mentions(day.doubts, "solar", "-0.5 kW", "load")


@pytest.mark.parametrize(
    ("title", "cell", "currency", "role"),
    [
        ("Day-ahead Price [EUR/MWh]", 120, "EUR", "price"),
        ("Strompreis (ct/kWh)", 12, "EUR", "price"),
        ("import_price_eur_per_mwh", 120, "EUR", "buy"),
        ("LMP ($/MWh)", 120, "USD", "price"),
        ("Export rate (p/kWh)", 12, "GBP", "sell"),
        ("Grid Sellback Rate", 0.12, None, "sell"),
        ("Feed-in tariff [c/kWh]", 12, "AUD", "sell"),
        ("spot (øre/kWh)", 12, "NOK", "price"),
        ("Price Eur K Wh", 0.12, "EUR", "price"),
        ("buy", "$0.12", "USD", "buy"),
        ("购电价(元/kWh)", 0.12, None, "buy"),
        ("Buy price", 0.12, None, "buy"),
    ],
)
def test_prices(read, title, cell, currency, role):
    day = read(KW.assign(**{title: cell}), currency=currency)
    assert day.keys() == {*CURVES, role} and day[role].tolist() == [0.12] * 24


def test_the_prices_unit_may_stand_elsewhere(read):
    above = "Prices in EUR/MWh\n" + KW.assign(buy=120).to_csv(index=False)
    assert read(above, currency="EUR")["buy"].tolist() == [0.12] * 24
    with pytest.raises(ValueError, match=naming("EUR", "RMB")):
        read(KW.assign(buy=0.12, Currency="EUR"))


def test_a_measured_whole_goes_before_forecasts_and_parts(read):
    frame = KW.rename(columns={"load": "DE_load_actual", "wind": "DE_wind"})
    day = read(frame.assign(DE_load_forecast=1, DE_wind_onshore=1))
    assert_is_the_day(day)
    assert mentions(day.doubts, "'DE_wind_onshore'", "--column")
    assert "forecast" not in day.doubts


def test_the_user_names_the_columns(read):
    frame = pd.DataFrame({"k": KW.hour, "a": KW.load / 4, "b": KW.load * 750, "cf": KW.solar / 200})
    columns = {"time": "k", "load": ["A", "3 [W]"], "solar": "cf [200 kW]", "wind": "gusty"}
    assert_is_the_day(read(frame.assign(gusty=KW.wind, wind=0), columns=columns))


@pytest.mark.parametrize(
    ("frame", "facts"),
    [
        (KW.assign(**{"buy ($/kWh)": 0.1, "sell ($/kWh)": 0}), ["buy ($/kWh)", "RMB"]),
        (KW.assign(PV=1), ["'solar'", "'PV'"]),
        (KW.rename(columns={"solar": "soalr"}), ["'soalr'", "'solar'"]),
        (KW.rename(columns={"load": "Net load"}), ["'Net load'", "--column load"]),
        (KW.rename(columns={"load": "Load (kVA)"}), ["Load (kVA)", "kW"]),
        (KW.rename(columns={"solar": "PV [%]"}), ["PV [%]", "kW"]),
        (KW.rename(columns={"load": "Load (GW)"}), ["row 2", "load", "1,000,000"]),
        (
            KW.to_csv(index=False).replace("load\n", "load\nh,kW,kW,horsepower\n"),
            ["load", "kW", "--column"],
        ),
        (KW[::2], ["hour 1", "missing"]),
        (KW[CURVES][:20], ["20 steps", "--column time"]),
        (
            KW.to_csv(index=False).replace("load\n", "load_kw\nh,kW,kW,MW\n"),
            ["load_kw", "kW", "MW"],
        ),
    ],
)
def test_what_cannot_be_read_is_refused_by_name(read, frame, facts):
    with pytest.raises(ValueError, match=naming(*facts)):
        read(frame)

#!/usr/bin/env python3
"""Writes the synthetic tables of this folder again. README.md here states their true models."""
import csv
import math
import random
from pathlib import Path

FOODS = """apples bananas beans beef berries bread broccoli butter carrots cheese chicken chocolate citrus coffee corn
eggs fish garlic grapes honey lentils milk mushrooms nuts oats olives onions pasta peppers pork potatoes rice spinach
tea tomatoes yogurt""".split()


def blood_pressure(draw):
    row = {
        "age": draw.randint(30, 75),
        "bmi": round(draw.gauss(27, 4), 1),
        "salt_grams": round(draw.uniform(4, 14), 1),
        "exercise_hours": round(draw.uniform(0, 8), 1),
        "smoker": "yes" if draw.random() < 0.3 else "no",
    }
    row.update((food, draw.randint(0, 10)) for food in FOODS)
    mean = 70 + 0.5 * row["age"] + row["bmi"] + 1.2 * row["salt_grams"] - 1.5 * row["exercise_hours"]
    return {"systolic_bp": round(draw.gauss(mean, 10)), **row}


def churn(draw):
    row = {
        "tenure_months": draw.randint(1, 60),
        "support_calls": draw.randint(0, 6),
        "contract": draw.choice(["annual", "monthly"]),
        "monthly_fee": round(draw.uniform(20, 90), 2),
        "age": draw.randint(18, 80),
        "region": draw.choice(["east", "north", "south", "west"]),
        "household_size": draw.randint(1, 6),
        "devices": draw.randint(1, 8),
        "data_gb": round(draw.uniform(1, 60), 1),
        "call_minutes": draw.randint(0, 900),
        "app_logins": draw.randint(0, 40),
        "paperless": draw.choice(["no", "yes"]),
    }
    log_odds = -1.2 - 0.04 * row["tenure_months"] + 0.4 * row["support_calls"] + 1.2 * (row["contract"] == "monthly")
    return {"churned": "yes" if draw.random() < 1 / (1 + math.exp(-log_odds)) else "no", **row}


def noise(draw):
    row = {f"sensor_{j:02}": round(draw.gauss(0, 1), 2) for j in range(1, 61)}
    return {"quality": round(draw.gauss(50, 5), 1), **row}


def poisson(draw, mean):
    count, waited = 0, draw.expovariate(1)
    while waited < mean:
        count, waited = count + 1, waited + draw.expovariate(1)
    return count


def claims(draw):
    row = {
        "years_insured": round(draw.uniform(0.5, 6), 1),
        "driver_age": draw.randint(18, 80),
        "thousand_km": round(draw.uniform(2, 40), 1),
        "area": draw.choices(["city", "rural", "suburb", "town"], [3, 2, 4, 2])[0],
        "vehicle_age": draw.randint(0, 20),
        "engine_kw": draw.randint(45, 220),
        "fuel": draw.choice(["diesel", "electric", "petrol"]),
        "garage": draw.choice(["no", "yes"]),
        "drivers": draw.randint(1, 4),
        "deductible": draw.choice([0, 150, 300, 500, 1000]),
        "seats": draw.choice([2, 4, 5, 7]),
        "payment": draw.choice(["annual", "monthly"]),
    }
    log_rate = -1 - 0.015 * row["driver_age"] + 0.025 * row["thousand_km"] + 0.5 * (row["area"] == "city")
    return {"claims": poisson(draw, row["years_insured"] * math.exp(log_rate)), **row}


def relapse(draw):
    row = {
        "age": draw.randint(35, 85),
        "tumour_mm": draw.randint(5, 60),
        "treatment": draw.choice(["control", "drug"]),
        "stage": draw.choices(["I", "II", "III"], [5, 3, 2])[0],
        "sex": draw.choice(["female", "male"]),
        "bmi": round(draw.gauss(26, 4), 1),
    }
    row.update((f"marker_{j:02}", round(draw.gauss(0, 1), 2)) for j in range(1, 16))
    log_hazard = -4.3 + 0.025 * row["tumour_mm"] - 0.7 * (row["treatment"] == "drug") + 0.9 * (row["stage"] == "III")
    time, follow_up = draw.expovariate(math.exp(log_hazard)), draw.uniform(12, 60)
    return {"months": math.ceil(min(time, follow_up)), "relapsed": "yes" if time <= follow_up else "no", **row}


def write(name, make_row, count, seed):
    draw = random.Random(seed)
    rows = [make_row(draw) for _ in range(count)]
    with open(Path(__file__).with_name(name), "w", newline="") as file:
        writer = csv.DictWriter(file, rows[0], lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


if __name__ == "__main__":
    write("blood-pressure.csv", blood_pressure, 250, seed=1)
    write("churn.csv", churn, 500, seed=1)
    write("noise.csv", noise, 100, seed=1)
    write("claims.csv", claims, 600, seed=1)
    write("relapse.csv", relapse, 400, seed=1)

"""Writes tables that scikit-learn clustered, for measure.ts: truthful ones, and ones whose file says another space.

Usage: python3 scripts/spaces/generate.py FOLDER SEED [COUNT]
"""
import json, os, sys, warnings

import numpy as np
import pandas as pd
from sklearn import cluster, decomposition, metrics, mixture, preprocessing
from sklearn.neighbors import NearestNeighbors

warnings.filterwarnings("ignore")
folder, seed = sys.argv[1], int(sys.argv[2])
count = int(sys.argv[3]) if len(sys.argv) > 3 else 600
random = np.random.default_rng(seed)
pick = lambda choices: choices[random.integers(len(choices))]

SCALERS = {
    "standard": preprocessing.StandardScaler(),
    "minmax": preprocessing.MinMaxScaler(),
    "robust": preprocessing.RobustScaler(),
    "log1p": preprocessing.FunctionTransformer(np.log1p),
    "unit": preprocessing.Normalizer(),
}
TRUTHFUL = ["k-means", "mini-batch", "ward", "average", "complete", "mixture", "dbscan", "random"]
SIZES = [24, 40, 80, 150, 300, 500, 1000, 3000]


def make_table(rows):
    """Overlapping groups, seen through columns of every usual kind, and two columns of text."""
    groups = random.choice(5, rows, p=random.dirichlet(np.full(5, 3)))
    apart, shared, table = pick([0, 0.7, 1.3, 2.5]), random.normal(size=rows), {}
    is_mixed = random.random() < 0.7
    for at in range(pick([2, 3, 4, 5, 6, 8, 12, 20])):
        z = random.normal(0, apart, 5)[groups] + random.normal(size=rows) + pick([0, 0, 1.5]) * shared
        z /= z.std()
        kinds = {
            "normal": (10 + z) * 10 ** random.uniform(-1, 2 if is_mixed else -0.7),
            "skewed": np.exp(random.uniform(0.4, 1) * z + random.uniform(0, 10)),
            "integer": np.round(45 + 9 * z),
            "count": random.poisson(np.exp(1 + z / 2)),
            "likert": np.clip(np.round(3 + z), 1, 5),
            "binary": (z > random.uniform(-0.7, 0.7)).astype(int),
        }
        kind = pick(list(kinds)[: 6 if at > 1 else 3]) if is_mixed else "normal"
        table[f"{kind}_{at}"] = np.round(np.abs(kinds[kind]), 4)
    numeric = list(table)
    lean = np.where(random.random(rows) < 0.4, groups % 4, random.integers(0, 4, rows))
    table["region"] = np.array(["east", "north", "south", "west"])[lean]
    table["member"] = np.where(random.random(rows) < 0.3 + 0.1 * groups, "yes", "no")
    return pd.DataFrame(table), numeric


def points_of(table, columns, steps):
    """What scikit-learn makes of the keys."""
    scaled, indicators = [], []
    for term in columns:
        encoding, _, name = term.rstrip(")").rpartition("(")
        values = table[[name]]
        if encoding in ("onehot", "dummies"):
            (indicators if encoding == "onehot" else scaled).append(pd.get_dummies(values).to_numpy(float))
        elif encoding == "ordinal":
            scaled.append(preprocessing.OrdinalEncoder().fit_transform(values))
        else:
            scaled.append((np.log1p(values) if encoding else values).to_numpy(float))
    points = np.hstack(scaled)
    for step in steps:
        if step == "unit" or step.startswith("pca"):
            points, indicators = np.hstack([points, *indicators]), []
        points = (SCALERS.get(step) or decomposition.PCA(int(step[4:-1]), svd_solver="full")).fit_transform(points)
    return np.hstack([points, *indicators])


def model_of(algorithm, points, k):
    state = int(random.integers(1000))
    if algorithm == "k-means":
        return cluster.KMeans(k, n_init=2, random_state=state)
    if algorithm == "mini-batch":
        return cluster.MiniBatchKMeans(k, n_init=2, batch_size=pick([100, 1024]), random_state=state)
    if algorithm == "mixture":
        return mixture.GaussianMixture(k, covariance_type=pick(["full", "full", "diag"]), random_state=state)
    if algorithm == "dbscan":
        reach = NearestNeighbors(n_neighbors=4).fit(points).kneighbors(points)[0][:, -1]
        return cluster.DBSCAN(eps=max(1e-9, np.quantile(reach, random.uniform(0.4, 0.8))), min_samples=4)
    return cluster.AgglomerativeClustering(k, linkage=algorithm)


def labels_of(algorithm, points, k):
    if algorithm == "random":
        return random.integers(0, k, len(points))
    return model_of(algorithm, points, k).fit_predict(points)


def usual_pipeline(numeric):
    columns, steps = list(numeric), pick([[], ["standard"], ["standard"], ["standard"], ["minmax"], ["robust"], ["log1p", "standard"]])
    if random.random() < 0.15 and len(columns) > 2:
        columns.pop(random.integers(len(columns)))
    return columns, steps


def other_pipeline(flavour, numeric):
    some = [name for name in numeric if random.random() < 0.6] or numeric[:1]
    scaler = [pick(["standard", "standard", "minmax", "robust"])]
    return {
        "scaler": (numeric, scaler),
        "log": (numeric, ["log1p", *scaler]),
        "some logs": ([f"log1p({name})" if "skewed" in name else name for name in numeric], scaler),
        "components": (numeric, [*pick([[], ["log1p"]]), "standard", f"pca({min(len(numeric) - 1, pick([2, 3, 5]))})"]),
        "unit": (numeric, [*pick([[], ["standard"]]), "unit"]),
        "subset": (some if len(some) > 1 else numeric[:2], scaler),
        "text": (numeric + pick([["onehot(region)"], ["ordinal(member)"], ["dummies(region)"], ["onehot(region)", "onehot(member)"]]), scaler),
        "subset, log and text": (some + [pick(["onehot(region)", "ordinal(member)"])], ["standard"]),
    }[flavour]


def stray_columns(points, labels, k):
    means = np.array([points[labels == label].mean(0) for label in range(k)])
    distances = metrics.pairwise_distances(points, means)
    shares = np.exp(-(distances**2 - distances.min(1, keepdims=True) ** 2))
    shares /= shares.sum(1, keepdims=True)
    kinds = {
        "labels": lambda: {"c": random.permutation(k)[labels] + 1},
        "labelling": lambda: {"c": labels_of("k-means", points, k + 2)},
        "ids": lambda: {"c": pick([random.permutation(len(labels)) + 5001, 10**5 + random.choice(9 * 10**5, len(labels), False)])},
        "distance": lambda: {"c": distances.min(1) ** pick([1, 2])},
        "silhouette": lambda: {"c": metrics.silhouette_samples(points, labels)},
        "confidence": lambda: {"c": shares.max(1)},
        "memberships": lambda: {f"c{at}": shares[:, at] for at in range(k)},
        "distances": lambda: {f"c{at}": distances[:, at] for at in range(k)},
    }
    kind = pick(list(kinds))
    return kind, {name: np.round(values, 4) for name, values in kinds[kind]().items()}


def write_case(name, is_truthful):
    rows, k = pick(SIZES), int(pick([2, 3, 4, 4, 5, 6, 8]))
    k = min(k, rows // 6)
    table, numeric = make_table(rows)
    if is_truthful:
        flavour = algorithm = pick(TRUTHFUL)
        columns, steps = usual_pipeline(numeric)
        keys = {"scale": steps or None, "columns": None if columns == numeric else columns}
    else:
        algorithm = pick(["k-means"] * 6 + ["mini-batch", "ward"])
        flavour = pick(["scaler", "log", "some logs", "components", "unit", "subset", "text", "subset, log and text"] + ["stray"] * 4)
        columns, steps = (numeric, ["standard"]) if flavour == "stray" else other_pipeline(flavour, numeric)
        if flavour == "subset, log and text":
            columns = [f"log1p({term})" if term in numeric else term for term in columns]
        keys = {"scale": pick([None, None, ["standard"]])}
        if (columns, steps) == (numeric, keys["scale"]) and flavour != "stray":
            keys = {}
    points = points_of(table, columns, steps)
    labels = labels_of(algorithm, points, k)
    if labels.max() < 1 or (flavour == "stray" and labels.max() + 1 != len(set(labels))):
        return write_case(name, is_truthful)
    if flavour == "stray":
        kind, strays = stray_columns(points, labels, labels.max() + 1)
        flavour, table = f"column of {kind}", table.assign(**strays)
    elif not is_truthful and random.random() < 0.1:
        labels = np.where(random.random(rows) < 0.05, -1, labels)
    table.assign(cluster=labels).to_csv(f"{folder}/{name}.csv", index=False)
    with open(f"{folder}/{name}.clustering.json", "w") as file:
        json.dump({"points": f"{name}.csv", "labels": {"column": "cluster"}, **keys}, file)
    return {"name": name, "isTruthful": is_truthful, "flavour": flavour, "algorithm": algorithm, "rows": rows, "columns": columns, "scale": steps}


os.makedirs(folder, exist_ok=True)
cases = [write_case(f"{kind}-{at}", kind == "truthful") for kind in ("truthful", "untruthful") for at in range(count)]
with open(f"{folder}/cases.json", "w") as file:
    json.dump(cases, file)

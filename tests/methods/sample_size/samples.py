SAMPLES = {
    "finite": {"share": [0.5, 0.07], "cv": [0.2, 0.05], "population": 5000, "design_effect": 2.5, "fish": 300},
    "endless": {"share": 0.1, "cv": [0.5, 0.02], "design_effect": 1},
}
TYPED = {"sample-size": "finite"}

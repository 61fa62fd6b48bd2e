"""Ever longer coolings of one population, a step at a time."""

import numpy as np

from maxcut_core.search.population import HOT, Landscape, Population


class Evolution:
    def __init__(self, graph, offer, seconds_left, random):
        self._landscape, self._offer, self._random = Landscape(graph), offer, random
        self._steps = self._run()

    def advance(self):
        next(self._steps)

    def _run(self):
        landscape, stages = self._landscape, 2
        population = Population(landscape, np.zeros((1, landscape.graph.n), bool), self._random)
        while True:
            cooling = landscape.cooling(HOT, stages + 1)
            for place in range(stages):
                population.sweep(np.linspace(cooling[place], cooling[place + 1], 50))
                population.select(0.2)
                population.harvest(cooling[place + 1])
                self._offer(landscape.side(population.best))
                yield
            stages *= 2

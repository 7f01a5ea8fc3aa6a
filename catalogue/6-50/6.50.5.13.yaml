format: 1
label: "6.50.5.13"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-4,-2,-2,-1,0], [-4,2,0,5,2,-1], [-2,1,5,0,-4,2], [-2,3,1,-4,4,2], [-1,4,-2,-2,-3,-4], [0,-2,4,-1,2,-5]]
primitive: true
components: ["6.50.5.13"]
transpose: "6.50.5.15"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,-6,1,5,-4,2], columns: [3,-5,-1,6,2,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []

format: 1
label: "6.50.6.9"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-3,4,1,4,-2,-2], [-2,4,2,-4,1,3], [-1,-2,5,2,4,0], [0,-2,4,-2,-5,-1], [0,-1,0,3,-2,6]]
primitive: true
components: ["6.50.6.9"]
transpose: "6.50.6.15"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,3,-2,-5,4,-1], columns: [-6,-4,5,2,-3,1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []

format: 1
label: "6.50.6.14"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-3,4,3,0,-4,0], [-2,2,2,2,5,-3], [-1,2,-1,2,2,6], [0,-4,4,4,-1,1], [0,-1,4,-5,2,2]]
primitive: true
components: ["6.50.6.14"]
transpose: "6.50.6.10"
cardinality: "1061683200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []

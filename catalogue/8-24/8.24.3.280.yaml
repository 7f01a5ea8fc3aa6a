format: 1
label: "8.24.3.280"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,1,3,-1,1,-1,-1,-1], [-1,-1,0,3,3,0,0,2], [-1,0,2,1,-2,2,3,1], [-1,1,-1,3,-1,1,-1,-3], [-1,2,-2,-1,2,0,3,-1], [-1,2,-1,-1,0,3,-2,2], [-1,2,-1,1,-2,-3,0,2]]
primitive: true
components: ["8.24.3.280"]
transpose: "8.24.3.683"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,5,-1,-7,-2,8,4,-6], columns: [-4,-5,-8,1,2,7,-6,3]}]
transpose_witness: {rows: [6,5,-2,-8,-4,3,1,-7], columns: [8,-7,-4,2,-5,-3,-6,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []

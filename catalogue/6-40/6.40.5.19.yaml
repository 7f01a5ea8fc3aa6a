format: 1
label: "6.40.5.19"
order: 6
weight: 40
max_entry: 5
representative: [[-5,-3,-2,-1,-1,0], [-3,4,-1,2,3,-1], [-2,3,3,-1,-4,1], [-1,-2,3,4,1,3], [-1,-1,4,-3,3,-2], [0,-1,1,3,-2,-5]]
primitive: true
components: ["6.40.5.19"]
transpose: "6.40.5.22"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,-4,5,2,-3,-1], columns: [6,-4,5,2,-3,-1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []

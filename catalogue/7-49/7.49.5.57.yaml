format: 1
label: "7.49.5.57"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-3,1,0,1,2,3,5], [-3,3,2,3,1,-4,-1], [-2,1,4,-3,1,3,-3], [-1,3,-4,2,-1,3,-3], [-1,3,0,-3,-5,-1,2], [0,-2,3,4,-4,2,0]]
primitive: true
components: ["7.49.5.57"]
transpose: "7.49.5.72"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [5,-2,4,-7,1,6,-3], columns: [6,7,-2,5,-4,-3,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
